import { selectionOf, type Format } from "./printed.ts";
import type { Entry, Form, Position } from "./types.ts";
import { allEntries } from "./walk.ts";

const COUNTERS: Partial<Record<Entry["kind"], string>> = {
  step: "equation",
  define: "equation",
  solve: "equation",
  list: "equation",
  check: "equation",
  require: "equation",
  table: "table",
  cases: "table",
  frame: "table",
  figure: "figure",
  image: "figure",
};

/**
 * The number of each section, equation, table and figure that `form` prints, by its id, such as "T1.3". Each kind
 * counts by itself within the position, and a load case counts as a section below the current heading.
 * First come the entries that the position prints for its own sake, then those that other positions need, then the
 * rest. So no form has gaps, and neither the form nor another position changes a number of the first kind.
 */
export function numberPosition(position: Position, format: Format = 2, form: Form = "full"): Map<string, string> {
  const numbers = new Map<string, string>();
  const counts = new Map<string, number>();
  const { own, printed, lone } = selectionOf(position, format);
  for (const wanted of new Set([own, printed, form === "long" ? new Set(allEntries(position.entries)) : own])) {
    const next = (counter: string, prefix: string, entry: Entry): string => {
      if (wanted.has(entry) && !numbers.has(entry.id)) {
        counts.set(counter, (counts.get(counter) ?? 0) + 1);
        numbers.set(entry.id, `${prefix}.${counts.get(counter)}`);
      }
      return numbers.get(entry.id) ?? prefix;
    };
    /** Returns the heading that is current after `entries`. */
    const visit = (entries: readonly Entry[], parent: string, start: string): string => {
      let current = start;
      for (const entry of entries) {
        const counter = COUNTERS[entry.kind];
        if (counter && (counter !== "equation" || ("formula" in entry && entry.formula !== undefined)))
          next(counter, position.pos, entry);
        if (entry.kind === "heading" || entry.kind === "section") {
          const number = next(`§${parent}`, parent, entry);
          if (entry.kind === "section") visit(entry.entries, number, number);
          current = entry.kind === "heading" ? number : parent;
        } else if (entry.kind === "case") {
          const number = lone.has(entry) ? current : next(`§${current}`, current, entry);
          visit(entry.entries, number, number);
        } else if ("entries" in entry) current = visit(entry.entries, parent, current);
      }
      return current;
    };
    visit(position.entries, position.pos, position.pos);
  }
  return numbers;
}
