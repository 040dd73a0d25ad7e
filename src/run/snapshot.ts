import { createHash } from "node:crypto";
import { readFileSync, statSync, type Stats } from "node:fs";

/** What a file held when it was read. Both fields are undefined for a file that could not be read. */
export interface Snapshot {
  hash?: string;
  /** Size and times; left out while the file is so new that another write could leave them the same. */
  stamp?: string | undefined;
}

/** FAT and some network drives keep times only to two seconds. */
const CLOCK_GRAIN_MS = 2500;

/** Undefined for a file so new that another write could leave its size and times the same. */
export function stampOf(path: string, { ino, size, mtimeMs, ctimeMs }: Stats = statSync(path)): string | undefined {
  return Date.now() - ctimeMs < CLOCK_GRAIN_MS ? undefined : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

export function contentHash(content: string | Uint8Array): string {
  return createHash("sha1").update(content).digest("base64");
}

export function readWithSnapshot(path: string): { bytes: Buffer; snapshot: Snapshot } {
  const stamp = stampOf(path);
  const bytes = readFileSync(path);
  return { bytes, snapshot: { stamp, hash: contentHash(bytes) } };
}

export function takeSnapshot(path: string): Snapshot {
  try {
    return readWithSnapshot(path).snapshot;
  } catch {
    return {};
  }
}

/** Compares contents, but reads the file only where its stamp leaves doubt. */
export function hasChanged(path: string, snapshot: Snapshot): boolean {
  try {
    if (snapshot.stamp !== undefined && snapshot.stamp === stampOf(path)) return false;
  } catch {
    return true;
  }
  const now = takeSnapshot(path);
  if (now.hash !== snapshot.hash) return true;
  snapshot.stamp = now.stamp;
  return false;
}
