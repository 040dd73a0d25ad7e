/** One small file for each way of calling `build`. It holds no document: the outputs themselves are what is kept. */
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageFile, VERSION } from "../../base/installation.ts";
import { layoutOf, statOf } from "../../project/layout.ts";
import type { ModuleSource } from "../runner/protocol.ts";
import type { Fact } from "./facts.ts";

export type Printed = [stream: "log" | "error", text: string][];

export interface PastBuild {
  facts: Fact[];
  /** The modules that import a package or an alias, which only esbuild can look up, and what their imports meant. */
  lookups: [file: string, imports: ModuleSource["imports"]][];
  printed: Printed;
  status: number;
}

const sha1 = (text: string): string => createHash("sha1").update(text).digest("hex");

const folder = (): string => join(layoutOf().root, ".nachweis", "cache");

function entryFile(): string {
  const { argv, execArgv, version, arch, env } = process;
  const call = [argv.slice(2), process.cwd(), env.SOURCE_DATE_EPOCH, env.NODE_OPTIONS, execArgv];
  const name = sha1(JSON.stringify([call, VERSION, packageFile(), version, arch]));
  return join(folder(), name);
}

/** The last build that was called as this one is. Undefined if its file is damaged. */
export function readPastBuild(): PastBuild | undefined {
  // The first hash is slow, and a first build should not wait for it.
  if (!statOf(folder())) return undefined;
  const file = entryFile();
  if (!statOf(file)?.isFile()) return undefined;
  const [checksum, text = ""] = readFileSync(file, "utf8").split("\n");
  return checksum === sha1(file + text) ? JSON.parse(text) : undefined;
}

export function writePastBuild(build: PastBuild): void {
  const [file, text] = [entryFile(), JSON.stringify(build)];
  mkdirSync(dirname(file), { recursive: true });
  replace(join(dirname(file), ".gitignore"), "*\n");
  replace(file, `${sha1(file + text)}\n${text}`);
}

/** Never writes through a link. */
function replace(file: string, text: string): void {
  if (lstatSync(file, { throwIfNoEntry: false })) rmSync(file, { recursive: true });
  writeFileSync(file, text, { flag: "wx" });
}
