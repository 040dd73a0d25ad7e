/** What must be on the page for an entry to be followed there. */
import { allEntries, spansOf, textsOf } from "./walk.ts";
import type { CaseEntry, Entry, Origin, Position, RecordText, Target } from "./types.ts";

export interface Needs {
  /** What it stands under or links to. */
  hard: Entry[];
  /** Operands, functions and remarks, for which the same entry in an earlier load case will do. */
  soft: Entry[];
  /** The innermost load case around it. */
  loadCase: CaseEntry | undefined;
}

export function targetsIn(texts: readonly RecordText[]): Target[] {
  const targets: Target[] = [];
  for (const text of texts) {
    for (const span of spansOf(text)) if (typeof span === "object" && "see" in span) targets.push(span.see);
  }
  return targets;
}

/** Where an entry's values were taken from. */
export function originsOf(entry: Entry): Origin[] {
  if (entry.kind === "frame") return (entry.inputs ?? []).flatMap(({ from }) => from ?? []);
  return "from" in entry && entry.kind !== "solve" ? [entry.from ?? []].flat().filter((origin) => origin !== null) : [];
}

/** The entries, of any position, that an entry takes a value from or refers to. */
export function targetsOf(entry: Entry): Target[] {
  // Most entries are steps with plain words.
  if (entry.kind === "step" && typeof entry.text !== "object") return [];
  const texts = textsOf(entry);
  if (entry.kind === "figure")
    for (const shape of entry.picture.shapes) if (shape.type === "label") texts.push(shape.text);
  if (entry.kind === "cases") for (const row of entry.entries) texts.push(...textsOf(row));
  const origins: Target[] = originsOf(entry).filter((origin) => "id" in origin);
  return origins.concat(targetsIn(texts));
}

/** The names whose values an entry's line prints. */
export function namesUsedBy(entry: Entry): string[] {
  if (entry.kind === "lookup") return entry.axes.map(({ symbol }) => symbol);
  const names = Object.keys(("operands" in entry && entry.operands) || {});
  if (entry.kind !== "solve") return names;
  return [
    ...names.filter((name) => name !== entry.symbol),
    ...[entry.from, entry.to].flatMap(({ name }) => name ?? []),
  ];
}

/** A check that fails is derived all the same. */
export function isTabled(entry: Entry): boolean {
  return "tabled" in entry && !!entry.tabled && !("ok" in entry && !entry.ok);
}

/** The name that an entry gives a value. */
export function nameDefinedBy(entry: Entry): string | undefined {
  return "printed" in entry && "symbol" in entry ? entry.symbol : undefined;
}

/** Whether `entry` shows the value of `shown` without its derivation. */
function standsFor(entry: Entry, shown: Entry | undefined): boolean {
  return !!shown?.detail && (entry.kind === "table" || isTabled(entry));
}

const ILLUSTRATIONS = new Set<Entry["kind"]>(["text", "table", "figure", "image"]);
/** They bear on a load case as a whole. */
const REMARKS = new Set<Entry["kind"]>(["require", "note", "choice", "attachment"]);

/**
 * The record does not say how far a branch reaches. A reason goes with all that follows it, up to the first reason
 * after a check, and one in a detail with the rest of that detail. In a load case, a text or a figure goes with what
 * follows it up to the next check, or else with the case.
 */
function linkCompanions(siblings: readonly Entry[], needs: Map<Entry, Needs>): void {
  let [reason, illustration, isChecked]: [Entry | undefined, Entry | undefined, boolean] = [
    undefined,
    undefined,
    false,
  ];
  for (const entry of siblings) {
    const { soft, loadCase } = needs.get(entry)!;
    if ((entry.kind === "holds" && isChecked) || entry.kind === "heading" || (reason?.detail && !entry.detail))
      reason = undefined;
    if (!REMARKS.has(entry.kind)) {
      if (reason) soft.push(reason);
      if (illustration) soft.push(illustration);
    }
    if (entry.kind === "holds") [reason, isChecked] = [entry, false];
    if (entry.kind === "check") [illustration, isChecked] = [undefined, true];
    if (!loadCase || entry.detail) continue;
    if (ILLUSTRATIONS.has(entry.kind)) illustration = entry;
    if (REMARKS.has(entry.kind)) needs.get(loadCase)!.soft.push(entry);
  }
  // A reason at the very end says why nothing more is checked.
  for (const last of [illustration, reason === siblings.at(-1) ? reason : undefined]) {
    const loadCase = last && !last.detail && needs.get(last)!.loadCase;
    if (last && loadCase) needs.get(loadCase)!.soft.push(last);
  }
}

function add(list: Entry[], entry: Entry | undefined): void {
  if (entry) list.push(entry);
}

function innermost(scopes: Map<string, Entry>[], name: string): Entry | undefined {
  for (let depth = scopes.length - 1; depth >= 0; depth--) {
    const entry = scopes[depth]!.get(name);
    if (entry) return entry;
  }
  return undefined;
}

/** For every entry, in the order of the page. */
export function needsOf({ pos, entries, repeats = [] }: Position): Map<Entry, Needs> {
  const byId = new Map(allEntries(entries).map((entry) => [entry.id, entry]));
  const files = new Map<string, Entry>();
  const needs = new Map<Entry, Needs>();

  const visit = (
    siblings: readonly Entry[],
    scopes: Map<string, Entry>[],
    parent?: Entry,
    loadCase?: CaseEntry,
  ): void => {
    let heading: Entry | undefined;
    for (const entry of siblings) {
      if (entry.kind === "heading" || entry.kind === "section") heading = undefined;
      const hard: Entry[] = [];
      const soft: Entry[] = [];
      add(hard, heading ?? parent);
      for (const { pos: home = pos, id = "" } of targetsOf(entry)) if (home === pos) add(hard, byId.get(id));
      for (const origin of originsOf(entry)) if ("file" in origin) add(hard, files.get(origin.file));
      if (entry.kind === "lookup" || entry.kind === "frame") for (const inner of entry.entries) hard.push(inner);
      for (const name of namesUsedBy(entry)) {
        const operand = innermost(scopes, name);
        if (!standsFor(entry, operand)) add(soft, operand);
      }
      if ("calls" in entry && entry.calls) for (const id of Object.values(entry.calls)) add(soft, byId.get(id));
      needs.set(entry, { hard, soft, loadCase });
      const name = nameDefinedBy(entry);
      if (name !== undefined) scopes.at(-1)!.set(name, entry);
      if (entry.kind === "file") files.set(entry.name, entry);
      if (entry.kind === "heading") heading = entry;
      if (!("entries" in entry)) continue;
      const inner = entry.kind === "section" || entry.kind === "case" ? [...scopes, new Map<string, Entry>()] : scopes;
      visit(entry.entries, inner, entry, entry.kind === "case" ? entry : loadCase);
    }
    linkCompanions(siblings, needs);
  };
  visit(entries, [new Map()]);

  for (const repeat of repeats.filter((item) => item.pos === undefined)) {
    const [shower, shown] = [byId.get(repeat.in), byId.get(repeat.of)];
    if (shower && shown && !standsFor(shower, shown)) needs.get(shower)!.hard.push(shown);
  }
  return needs;
}
