import type { Entry, RecordText, Span, ValueEntry } from "./types.ts";

export function childEntries(entry: Entry): readonly Entry[] {
  return "entries" in entry ? entry.entries : [];
}

export function hasValue(entry: Entry): entry is ValueEntry {
  return "value" in entry && entry.kind !== "choice";
}

/** Every entry, however nested, in the order of the page. */
export function allEntries(entries: readonly Entry[], found: Entry[] = []): Entry[] {
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    found.push(entry);
    if ("entries" in entry) allEntries(entry.entries, found);
  }
  return found;
}

/** The spans of a text, in both languages. */
export function spansOf(text: RecordText | undefined): Span[] {
  if (text === undefined || typeof text === "string") return [];
  return Array.isArray(text) ? text : [...spansOf(text.de), ...spansOf(text.en)];
}

/** Whether a text holds no link or citation, which are valid only where they were made. */
export function standsAlone(text: RecordText): boolean {
  return spansOf(text).every((span) => typeof span === "string" || !("see" in span || "cite" in span));
}

/** The texts of an entry itself, in which a span can refer to something. */
export function textsOf(entry: Entry): RecordText[] {
  const texts = [
    "text" in entry ? entry.text : undefined,
    "title" in entry ? entry.title : undefined,
    "caption" in entry ? entry.caption : undefined,
    "closed" in entry ? entry.closed?.reason : undefined,
    entry.kind === "choice" ? entry.value : undefined,
  ];
  if (entry.kind === "table") {
    texts.push(...entry.columns.map(({ head }) => head));
    for (const cell of entry.rows.flat()) if (cell && "text" in cell) texts.push(cell.text);
  }
  return texts.filter((text) => text !== undefined);
}
