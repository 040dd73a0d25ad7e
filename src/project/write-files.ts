import { closeSync, fsyncSync, mkdirSync, openSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../base/errors.ts";
import { errorCode, shownPath } from "./fault.ts";
import { statOf } from "./layout.ts";

/** By file name. */
export type Files = Map<string, string | Uint8Array>;

/** Another program holds an output, as PDF viewers on Windows do. */
export class LockedError extends InputError {}

const DRAFT_NAME = /^\..+\.(\d+)\.nachweis-tmp$/;

/** What Windows says of a file that is open elsewhere. */
const HELD = ["EBUSY", "EPERM", "EACCES"];
/** In ms, between tries. A virus scanner lets go of a new file within that time. */
const PAUSES = [10, 20, 50, 100, 200, 400, 600, 800];

/**
 * Replaces files in one folder, all or none. All are on the disk under other names before the first
 * is replaced, and if one then stays locked, those before it are put back.
 *
 * @param waits Whether to wait for a locked file. Not for a caller that tries again itself.
 * @returns The names of those whose content changed; the others are not touched.
 */
export function writeFiles(folder: string, files: Files, { waits = true } = {}): string[] {
  // PDFs go first, as the likeliest to be locked.
  const changed = [...files]
    .map(([name, content]) => ({ name, bytes: bytesOf(content) }))
    .filter(({ name, bytes }) => !holds(join(folder, name), bytes))
    .sort((a, b) => Number(b.name.endsWith(".pdf")) - Number(a.name.endsWith(".pdf")));
  const pauses = waits ? PAUSES : [];
  const drafts: string[] = [];
  const replaced = new Map<string, Uint8Array | undefined>();
  let [path, replacing] = [folder, false];
  try {
    mkdirSync(folder, { recursive: true });
    removeAbandonedDrafts(folder);
    for (const { name, bytes } of changed) {
      path = join(folder, name);
      if (statOf(path)?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
      drafts.push(draftOf(path));
      writeDurably(draftOf(path), bytes);
    }
    replacing = true;
    for (const [index, { name }] of changed.entries()) {
      path = join(folder, name);
      const mayBePutBack = index < changed.length - 1 && statOf(path)?.isFile();
      const old = mayBePutBack ? whenFree(pauses, () => readFileSync(path)) : undefined;
      whenFree(pauses, () => renameSync(draftOf(path), path));
      replaced.set(path, old);
    }
  } catch (error) {
    drafts.forEach(discard);
    const stuck = [...replaced].flatMap(([file, old]) => (putBack(file, old) ? [] : shownPath(file)));
    if (stuck.length === 0) throw writeError(shownPath(path), errorCode(error), replacing);
    throw new LockedError(
      `${shownPath(path)} is locked by another program, and no longer matches ${stuck.join(", ")}.`,
      "Close them there, and run the command again.",
    );
  }
  return changed.map(({ name }) => name);
}

/** With room for the worst case, which spares counting the bytes first. The system lends only what is written to. */
export function bytesOf(content: string | Uint8Array): Uint8Array {
  if (typeof content !== "string") return content;
  const room = Buffer.allocUnsafe(3 * content.length);
  return room.subarray(0, room.write(content));
}

function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}.nachweis-tmp`);
}

function whenFree<T>(pauses: number[], action: () => T): T {
  for (const pause of pauses) {
    try {
      return action();
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return action();
}

function putBack(path: string, old: Uint8Array | undefined): boolean {
  try {
    if (old) writeDurably(draftOf(path), old);
    whenFree(PAUSES, () => (old ? renameSync(draftOf(path), path) : rmSync(path)));
    return true;
  } catch {
    discard(draftOf(path));
    return false;
  }
}

function discard(draft: string): void {
  try {
    rmSync(draft, { force: true });
  } catch {
    // It is held too. A later build removes it.
  }
}

function holds(path: string, bytes: Uint8Array): boolean {
  try {
    return statOf(path)?.size === bytes.length && readFileSync(path).equals(bytes);
  } catch {
    return false;
  }
}

function writeDurably(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, "w");
  try {
    writeFileSync(descriptor, bytes);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A build that was killed outright could not clear up after itself. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const writer = DRAFT_NAME.exec(name)?.[1];
    if (writer !== undefined && !isRunning(Number(writer))) discard(join(folder, name));
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function writeError(path: string, code: string | undefined, replacing: boolean): InputError {
  if (replacing && HELD.includes(code ?? "")) {
    return new LockedError(`${path} is locked by another program.`, "Close it there.");
  }
  if (code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG") {
    return new InputError(`There is no room on the disk for ${path}.`, "Free some space. The old files are intact.");
  }
  if (code === "EISDIR") return new InputError(`${path} is a folder.`, "Move it out of the way.");
  return new InputError(`Cannot write ${path} (${code}).`, "Choose a folder that you may write to.");
}
