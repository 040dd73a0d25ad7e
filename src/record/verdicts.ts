import { isWorse, summariseCases } from "./cases.ts";
import type { CheckEntry, Digits, Entry, Position } from "./types.ts";
import { allEntries, childEntries } from "./walk.ts";

export interface GoverningCheck {
  check: CheckEntry;
  /** The name of the load case that governs. */
  loadCase?: string;
}

function checksIn(entries: readonly Entry[], found: GoverningCheck[] = []): GoverningCheck[] {
  entries.forEach((entry) => {
    if (entry.kind === "check") found.push({ check: entry });
    else if (entry.kind === "cases") {
      for (const { checks, governing } of summariseCases(entry).checks)
        found.push({ check: checks[governing] as CheckEntry, loadCase: entry.entries[governing]?.name ?? "" });
    } else checksIn(childEntries(entry), found);
  });
  return found;
}

/** A position's checks for a summary: of those made in several load cases, the one that governs. */
export function governingChecks(position: Pick<Position, "entries">): GoverningCheck[] {
  return checksIn(position.entries);
}

export interface PositionVerdict {
  /** Every check and condition is met. */
  ok: boolean;
  /** The highest; null without checks, or where a resistance is not positive. */
  utilisation: number | null;
  printed: Digits | null;
}

export function verdictOf(position: Pick<Position, "entries">): PositionVerdict {
  let ok = true;
  let worst: CheckEntry | undefined;
  for (const entry of allEntries(position.entries)) {
    if ("ok" in entry && !entry.ok) ok = false;
    if (entry.kind === "check" && (!worst || isWorse(entry, worst))) worst = entry;
  }
  return { ok, utilisation: worst?.utilisation ?? null, printed: worst?.printed ?? null };
}
