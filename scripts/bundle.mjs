// Bundles src/ into dist/. With --types, also the declarations; with --if-stale, only after a source has changed.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { asAscii } from "./ascii.mjs";
import { lazyFunctions } from "./lazy-functions.mjs";
import { licenceNotices, packageNotices } from "./licences.mjs";
import { precompileTemplates } from "./precompile-templates.mjs";
import { buildParts, partsLeftOut } from "./separate-bundles.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
process.chdir(root);

const STAMP = "dist/.sources";
const sources = ["src", "scripts", "templates"].flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
);
const stamp = [...sources, "package.json", "package-lock.json"]
  .filter((file) => fs.existsSync(file))
  .map((file) => `${file} ${fs.statSync(file).mtimeMs}\n`)
  .join("");
if (process.argv.includes("--if-stale") && fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === stamp) {
  process.exit();
}

const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const libraries = Object.keys(exports).flatMap((name) => /^\.\/(\w+)$/.exec(name)?.[1] ?? []);
const common = { absWorkingDir: root, bundle: true, write: false, metafile: true, legalComments: "none" };

// In a module that loads lazily, esbuild keeps all of mathjs, and starting that takes 170 ms. Bundled ahead, only its parser is left.
const parser = await build({
  ...common,
  stdin: { contents: 'export { createParse } from "mathjs/number";', resolveDir: root },
  format: "esm",
  platform: "node",
  mainFields: ["module", "main"],
});
const parserOnly = {
  name: "parser-only",
  setup(bundler) {
    bundler.onResolve({ filter: /^mathjs\/number$/ }, () => ({ path: "mathjs", namespace: "parser" }));
    bundler.onLoad({ filter: /./, namespace: "parser" }, () => ({ contents: parser.outputFiles[0].text }));
  },
};

const onDemand = lazyFunctions([
  [/\/svg\/printable\.ts$/, ["printableSvg"]],
  [/\/template-compiler\.ts$/, ["compileTemplate", "stamped"]],
  [/^jpeg-js$/, ["decode", "encode"]],
  [/^fflate$/, ["unzipSync"]],
  [/^node:crypto$/, ["createHash"]],
  [/^node:zlib$/, ["inflateSync"]],
]);

const forNode = {
  ...common,
  plugins: [parserOnly, onDemand, precompileTemplates()],
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external: ["esbuild", "@myriaddreamin/typst-ts-node-compiler"],
  logOverride: { "empty-glob": "silent" },
};

// CommonJS: Node 20 can cache the compiled code of nothing else.
const forCommand = {
  ...forNode,
  external: [...forNode.external, "./start.cjs"],
  outdir: "dist/lib",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__bundleUrl", LIBRARY_NAMES: JSON.stringify(libraries) },
  banner: { js: '"use strict";const __bundleUrl=require("node:url").pathToFileURL(__filename).href;' },
};

const results = await Promise.all([
  build({
    ...forCommand,
    entryPoints: {
      cli: "src/cli/main.ts",
      runner: "src/run/runner/main.ts",
      lsp: "src/lsp/server.ts",
      typesetter: "src/watch/typesetter-main.ts",
      start: "src/cli/start.ts",
    },
    plugins: [...partsLeftOut, ...forNode.plugins],
  }),
  ...buildParts(forCommand),
  // What an import gives outside the command, as in a user's own tests.
  build({
    ...forNode,
    entryPoints: [
      { in: "src/index.ts", out: "index" },
      ...libraries.map((name) => ({ in: `src/library/${name}/index.ts`, out: name })),
    ],
    outdir: "dist/api",
    format: "esm",
    splitting: true,
    banner: {
      js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
    },
  }),
  build({
    ...common,
    entryPoints: {
      page: "src/watch/page/main.ts",
      style: "src/watch/page/style.css",
      index: "src/watch/page/index.html",
    },
    outdir: "dist/preview",
    loader: { ".html": "copy" },
    format: "esm",
    minify: true,
  }),
]).catch(() => process.exit(1));

const files = new Map(results.flatMap(({ outputFiles }) => outputFiles.map(({ path, text }) => [path, text])));
for (const [file, text] of files) {
  if (!file.endsWith(".cjs")) continue;
  // Node itself loads these two. src/cli/code-cache.ts runs the others, and tells by the last line whether its cache fits.
  const isModule = /(start|lsp)\.cjs$/.test(file);
  const code = isModule ? text : `(function(require,module,__filename,__dirname,__shared){${text}\n})`;
  files.set(file, `${asAscii(code)}//${createHash("sha1").update(code).digest("hex")}`);
}
// The command is CommonJS, which spares Node its loader of ES modules. cli.js is for those who call it by its path.
files.set(path.resolve("dist/cli.cjs"), '#!/usr/bin/env node\nrequire("./lib/start.cjs").start("cli");\n');
files.set(
  path.resolve("dist/cli.js"),
  '#!/usr/bin/env node\nimport { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./lib/start.cjs").start("cli");\n',
);
const wasm = createRequire(import.meta.url).resolve("@myriaddreamin/typst-ts-renderer/wasm");
files.set(path.resolve("dist/preview/renderer.wasm"), fs.readFileSync(wasm));
const pdfium = createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm");
files.set(path.resolve("dist/pdfium.wasm"), fs.readFileSync(pdfium));
files.set(
  path.resolve("dist/THIRD-PARTY-NOTICES.txt"),
  licenceNotices(
    [...[parser, ...results].map(({ metafile }) => metafile), { inputs: { [pdfium.replaceAll("\\", "/")]: {} } }],
    packageNotices(wasm),
  ),
);
files.set(path.resolve(STAMP), stamp);

// By rename, since tests may be running the old bundle or bundling too.
for (const [file, content] of files) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}`, content, { mode: /dist.cli\.c?js$/.test(file) ? 0o755 : 0o644 });
  fs.renameSync(`${file}.${process.pid}`, file);
}
for (const name of fs.readdirSync("dist/api")) {
  if (name.endsWith(".js") && !files.has(path.resolve("dist/api", name)))
    fs.rmSync(`dist/api/${name}`, { force: true });
}

if (process.argv.includes("--types")) {
  fs.rmSync("dist/types", { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
}
