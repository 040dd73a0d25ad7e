/** Runs our bundles and esbuild's with V8's code cache, which saves most of the time that Node takes to compile them. */
import { createHash } from "node:crypto";
import { accessSync, constants, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { withEnvironment } from "../base/environment.ts";
import { WARM } from "../run/signals.ts";

const HASH_LENGTH = 40;

let esbuild: object | undefined;

/** Returns the bundle's exports. For `shared`, see scripts/separate-bundles.mjs. */
export function load(bundle: string, cacheName: string | number, shared?: object): object {
  const file = join(__dirname, `${bundle}.cjs`);
  // The bundles are ASCII, and this reads them in a third of the time.
  const source = readFileSync(file, "latin1");
  const script = compiled(file, source, source.slice(-HASH_LENGTH), `${bundle}-${cacheName}`);
  return run(script, file, moduleNamed, shared);
}

function moduleNamed(name: string): unknown {
  return name === "esbuild" ? (esbuild ??= loadEsbuild()) : module.require(name);
}

/** esbuild must stay in its own package, where it finds the program of its version. */
function loadEsbuild(): object {
  const file = require.resolve("esbuild");
  const source = `(function(require,module,__filename,__dirname){${readFileSync(file, "utf8")}\n})`;
  const script = compiled(file, source, createHash("sha1").update(source).digest("hex"), "esbuild");
  const { createRequire } = module.constructor as typeof import("node:module");
  // Only its synchronous functions need threads.
  return withEnvironment("ESBUILD_WORKER_THREADS", "0", () => run(script, file, createRequire(file)));
}

function run(script: Script, file: string, require: (name: string) => unknown, shared?: object): object {
  const loaded = { exports: {} };
  script.runInThisContext()(require, loaded, file, dirname(file), shared);
  return loaded.exports;
}

/** @param source One function expression, as scripts/bundle.mjs writes it. */
function compiled(file: string, source: string, hash: string, cacheName: string): Script {
  const cacheFile = join(__dirname, "..", ".cache", `${cacheName}-${process.version}-${process.arch}`);
  const cachedData = readCache(cacheFile, hash);
  const script = new Script(source, { filename: file, cachedData });
  if ((!cachedData || script.cachedDataRejected) && isWritable(join(cacheFile, ".."))) {
    process.once("exit", (status) => status < 2 && writeCache(cacheFile, hash, script));
    process.once(WARM, () => writeCache(cacheFile, hash, script));
  }
  return script;
}

function readCache(file: string, hash: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    // The hash is at the end, so that a file which was cut short is refused too.
    return bytes.subarray(-HASH_LENGTH).toString() === hash ? bytes.subarray(0, -HASH_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

function isWritable(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function writeCache(file: string, hash: string, script: Script): void {
  try {
    writeFileSync(`${file}.${process.pid}`, Buffer.concat([script.createCachedData(), Buffer.from(hash)]));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // Without it, the next start is only slower.
  }
}
