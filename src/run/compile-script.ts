import { extname } from "node:path";
import { transform, type Loader, type Message, type TransformFailure } from "esbuild";
import { decodeText } from "../base/decode.ts";
import { withEnvironment } from "../base/environment.ts";
import { BuildError, shownPath, startOf, type Fault } from "../project/fault.ts";
import { MAX_SCRIPT_MEGABYTES } from "./limits.ts";

export interface CompiledScript {
  /** The body of a CommonJS function; see runner/modules.ts for its parameters. */
  code: string;
  sourceMap: string;
  /** As the user wrote it. */
  text: string;
  imports: { specifier: string; required: boolean }[];
}

const LOADERS: Record<string, Loader> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".json": "json",
};

/** Slips that esbuild only warns of, but that would change a result unseen. */
const SLIPS = { "duplicate-object-key": "error", "equals-nan": "error", "assign-to-constant": "error" } as const;

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The first call starts esbuild's program. With Go's usual small heap, that spends much of its time collecting. */
const transformed: typeof transform = (text, options) =>
  withEnvironment("GOGC", "2000", () => transform(text, options));

export async function compileScript(file: string, bytes: Uint8Array): Promise<CompiledScript> {
  const loader = LOADERS[extname(file).toLowerCase()];
  const refuse = (message: string, mend: string): never => {
    throw new BuildError({ message, mend, place: startOf(file) });
  };
  if (!loader) refuse("This file is not TypeScript, JavaScript or JSON.", "Read a table with c.read().");
  if (bytes.length > MAX_SCRIPT_MEGABYTES * 1e6) {
    refuse(
      `This file is larger than ${MAX_SCRIPT_MEGABYTES} MB.`,
      "Split it, or move its data to a file for c.read().",
    );
  }
  try {
    const { text } = decodeText(bytes, shownPath(file));
    const own = !isInPackage(file);
    const { code, map } = await transformed(text, {
      loader,
      format: "cjs",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      logOverride: own ? SLIPS : {},
      tsconfigRaw: { compilerOptions: { alwaysStrict: own } },
      // The engine's own power differs between Node versions, so the runner supplies one.
      supported: { "dynamic-import": false, "exponent-operator": false },
      // With anything to replace, esbuild sets up its table of globals anew for each script.
      define: /Math|meta|\\u/.test(text) ? { "import.meta": "__meta", "Math.pow": "__power" } : {},
    });
    const specifiers = new Set([...code.matchAll(/(?<![.\w$])require\("((?:[^"\\\n]|\\.)+)"\)/g)].map(specifierOf));
    return {
      code: code.replace(/^var (__pow\d*) = Math\.pow;$/m, "var $1 = __power;"),
      sourceMap: map,
      text,
      imports: [...specifiers].map((specifier) => ({
        specifier,
        required: text.includes(`require("${specifier}")`) || text.includes(`require('${specifier}')`),
      })),
    };
  } catch (error) {
    const faults = (error as Partial<TransformFailure>).errors?.map((message) => syntaxFault(file, message)) ?? [];
    throw faults.length > 0 ? new BuildError(...faults) : error;
  }
}

/** esbuild writes what is not ASCII as an escape. */
function specifierOf([, literal = ""]: RegExpMatchArray): string {
  return literal.replace(/\\(?:x(\w\w)|u\{(\w+)\}|u(\w{4})|(.))/g, (_, byte, point, unit, plain) => {
    return plain ?? String.fromCodePoint(parseInt(byte ?? point ?? unit, 16) || 0);
  });
}

function syntaxFault(file: string, { text, location, id }: Message): Fault {
  // esbuild counts columns in bytes.
  const { line = 1, column = 0, length = 0, lineText = "" } = location ?? {};
  const columnAt = (bytes: number): number => Buffer.from(lineText).subarray(0, bytes).toString().length + 1;
  const place = { file, line, column: columnAt(column), end: { line, column: columnAt(column + length) } };
  if (text.startsWith("Top-level await")) {
    return { place, message: "A script cannot await.", mend: "Calculate without await; read files with c.read()." };
  }
  if (id === "duplicate-object-key") return { place, message: `${text}.`, mend: "Keep only the one that you mean." };
  const mend = location?.suggestion
    ? `Perhaps "${location.suggestion}" belongs here. Look for an unclosed bracket or quote before it too.`
    : "Correct the TypeScript here, or an unclosed bracket or quote before it.";
  return { place, message: `Syntax error: ${text}.`, mend };
}
