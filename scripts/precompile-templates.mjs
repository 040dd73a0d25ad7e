// An esbuild plugin that fills src/render/precompiled.ts with the built-in templates, compiled by Handlebars.
import fs from "node:fs";
import Handlebars from "handlebars";

/** Three objects for every field that is printed. src/render/assemble.ts finds the place of a fault without them. */
const PLACE = /\{"start":\{"line":\d+,"column":\d+\},"end":\{"line":\d+,"column":\d+\}\}/g;
const HELPERS = { knownHelpersOnly: true, knownHelpers: { include: true, defined: true } };

/** Most of what a block may have, it has not. So an `if` without `else` calls its helper only if there is something. */
class Compiler extends Handlebars.JavaScriptCompiler {
  compiler = Compiler;

  invokeKnownHelper(count, name) {
    const { name: helper, params, callParams } = this.setupHelper(count, name);
    const call = this.source.functionCall(helper, "call", callParams);
    const mayBeSkipped = name === "if" && /"hash":\{\}.*"inverse":container\.noop/.test(params.at(-1));
    this.push(mayBeSkipped ? ["(", params[0], " ? ", call, ' : "")'] : call);
  }
}

const precompiler = Object.assign(Handlebars.create(), { JavaScriptCompiler: Compiler });

/** Reads from the repository's root, which must be the working folder. */
export function precompileTemplates() {
  const options = JSON.parse(fs.readFileSync("src/render/handlebars-options.json", "utf8"));
  const entries = ["templates/typst", "templates/latex"]
    .flatMap((folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".hbs"))
    .map((file) => fs.readFileSync(file, "utf8").replace(/\r\n?/g, "\n"))
    .map(
      (text) =>
        `[${JSON.stringify(text)}, ${precompiler.precompile(text, { ...options, ...HELPERS }).replace(PLACE, "null")}]`,
    );
  const contents = `export const PRECOMPILED = new Map([${entries.join(",\n")}]);`;
  return {
    name: "precompile-templates",
    setup(bundler) {
      bundler.onLoad({ filter: /render[\\/]precompiled\.ts$/ }, () => ({ contents, loader: "js" }));
    },
  };
}
