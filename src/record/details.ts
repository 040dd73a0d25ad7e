/**
 * Fields that format 2 adds to entries of format 1 without being asked. They stand outside a position's checksum, so
 * that an untouched script keeps it, and inside the record's seal.
 */
import type { Entry } from "./types.ts";
import { allEntries } from "./walk.ts";

/** No form hides a verdict, a warning or a point, and a heading prints wherever something under it does. */
export function canBeDetail({ kind }: Entry): boolean {
  return !["check", "require", "warning", "unverified", "confirm", "heading", "section", "case"].includes(kind);
}

/** The entry as its checksum takes it; itself, if it has no such field. */
function bare(entry: Entry): Entry {
  if (entry.detail) {
    const copy = { ...entry };
    delete copy.detail;
    return bare(copy);
  }
  if (entry.kind === "confirm" && entry.key !== undefined) {
    const copy = { ...entry };
    delete copy.key;
    return copy;
  }
  if (entry.kind === "sizing" && entry.trials.some(({ unmet }) => unmet !== undefined)) {
    return { ...entry, trials: entry.trials.map(({ label, printed, passed }) => ({ label, printed, passed })) };
  }
  return entry;
}

export function withoutDetails(entries: readonly Entry[]): object[] {
  return entries
    .map(bare)
    .map((entry) => ("entries" in entry ? { ...entry, entries: withoutDetails(entry.entries) } : entry));
}

/** The entries that have such a field, each without those inside it. */
export function detailedEntries(entries: readonly Entry[]): object[] {
  return allEntries(entries)
    .filter((entry) => bare(entry) !== entry)
    .map((entry) => ({ ...entry, entries: undefined }));
}
