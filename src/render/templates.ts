import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { sha256 } from "../record/checksum.ts";

export type BackEnd = "typst" | "latex";
const BACK_ENDS: BackEnd[] = ["latex", "typst"];

export interface TemplateFile {
  path: string;
  text: string;
}

let root: string | undefined;

/** The package's own templates/, wherever this module was bundled to. */
export function builtInTemplatesDir(): string {
  if (root === undefined) {
    let folder = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
    root = join(folder, "templates");
  }
  return root;
}

function templatesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.(hbs|typ|sty)$/.test(name))
    .sort();
}

/** Names such as "typst/step.hbs". */
export function listTemplates(): string[] {
  return BACK_ENDS.flatMap((end) => templatesIn(join(builtInTemplatesDir(), end)).map((name) => `${end}/${name}`));
}

/** @param name One of `listTemplates()`. */
export function builtInTemplatePath(name: string): string {
  return join(builtInTemplatesDir(), name);
}

/** For a file that is not plain UTF-8. */
function decoded(bytes: Buffer): string {
  try {
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    return bytes.toString("latin1");
  }
}

function readText(path: string): string {
  const text = readFileSync(path, "utf8");
  return (/[\ufeff\ufffd]/.test(text) ? decoded(readFileSync(path)) : text).replace(/\r\n?/g, "\n");
}

function readFolder(folder: string): [string, TemplateFile][] {
  return templatesIn(folder).map((name) => [name, { path: join(folder, name), text: readText(join(folder, name)) }]);
}

const builtIn: Partial<Record<BackEnd, [string, TemplateFile][]>> = {};

/** A back end's templates by file name. The project's own replace the built-in ones, and are read anew each time. */
export function loadTemplates(backEnd: BackEnd, templatesDir?: string): Map<string, TemplateFile> {
  builtIn[backEnd] ??= readFolder(join(builtInTemplatesDir(), backEnd));
  return new Map([...builtIn[backEnd], ...(templatesDir === undefined ? [] : readFolder(join(templatesDir, backEnd)))]);
}

function hashOf(templates: Iterable<[string, TemplateFile]>): string {
  return sha256(JSON.stringify([...templates].map(([name, { text }]) => [name, text])));
}

/** Stands for the project's own Typst templates; undefined if it has none, or just the whole built-in set. */
export function ownTemplatesHash(templatesDir: string): string | undefined {
  const own = readFolder(join(templatesDir, "typst"));
  if (own.length === 0) return undefined;
  const hash = hashOf(own);
  return hash === hashOf(loadTemplates("typst")) ? undefined : hash;
}
