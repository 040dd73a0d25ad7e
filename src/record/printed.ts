/** Which entries the default form prints. The short form prints the same ones, and the long form all. */
import { canonical } from "./checksum.ts";
import { needsOf, originsOf, targetsIn, targetsOf, type Needs } from "./needs.ts";
import { isPoint } from "./open-points.ts";
import { printedInFormat1 } from "./printed-format-1.ts";
import type { CaseEntry, CasesEntry, Entry, Position, StatikRecord, Target } from "./types.ts";
import { governingChecks } from "./verdicts.ts";
import { allEntries } from "./walk.ts";

export type Format = StatikRecord["format"];

export interface Selection {
  /** What the position prints for its own sake. */
  own: ReadonlySet<Entry>;
  /** With what other positions need of it. */
  printed: ReadonlySet<Entry>;
  /** For an entry that is needed but not printed, the same one in an earlier load case. */
  twins: ReadonlyMap<Entry, Entry>;
  /** The load cases that stand alone, and so have no heading. */
  lone: ReadonlyMap<Entry, CasesEntry>;
}

type Graph = Map<Entry, Needs>;
const NEVER_TWINS = new Set<Entry["kind"]>([
  "check",
  "holds",
  "choice",
  "heading",
  "section",
  "case",
  "cases",
  "sizing",
]);

/** All that an entry prints, wherever it stands. */
function contentOf(entry: Entry): object {
  const functions = Object.values(("functions" in entry && entry.functions) || {});
  const entries = entry.kind === "lookup" ? entry.entries.map(contentOf) : undefined;
  const called = functions.map((item) => ({ ...item, calls: undefined }));
  return { ...entry, id: undefined, detail: undefined, calls: undefined, functions: called, entries };
}

function twinsAmong(entries: ReadonlySet<Entry>, graph: Graph): Map<Entry, Entry> {
  const [first, twins, lookups] = [new Map<string, Entry>(), new Map<Entry, Entry>(), new Map<Entry, Entry>()];
  for (const [entry, { loadCase }] of graph) {
    if (!loadCase || !entries.has(entry) || NEVER_TWINS.has(entry.kind)) continue;
    if (entry.kind === "lookup") {
      for (const step of entry.entries) lookups.set(step, entry);
      continue;
    }
    const lookup = lookups.get(entry);
    const key = canonical([contentOf(entry), lookup ? contentOf(lookup) : null]);
    const twin = first.get(key);
    if (!twin) first.set(key, entry);
    else if (graph.get(twin)!.loadCase !== loadCase) twins.set(entry, twin);
  }
  return twins;
}

type Page = Pick<Selection, "printed" | "twins">;

function reach(start: Page, roots: readonly Entry[], graph: Graph, known: Page["twins"]): Page {
  const [printed, twins, waiting] = [new Set(start.printed), new Map(start.twins), [...roots]];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    if (printed.has(entry) || (entry.kind === "frame" && entry.print === false)) continue;
    printed.add(entry);
    const { hard, soft } = graph.get(entry)!;
    for (const needed of hard) waiting.push(needed);
    for (let index = 0; index < soft.length; index++) {
      const needed = soft[index]!;
      const twin = known.get(needed);
      if (twin) twins.set(needed, twin);
      waiting.push(twin ?? needed);
    }
  }
  for (const entry of twins.keys()) if (printed.has(entry)) twins.delete(entry);
  return { printed, twins };
}

/** With `roots` and all that they need. */
function extended(page: Page, roots: readonly Entry[], graph: Graph): Page {
  if (roots.length === 0) return page;
  const whole = reach(page, roots, graph, new Map());
  const twins = twinsAmong(whole.printed, graph);
  return twins.size > 0 ? reach(page, roots, graph, twins) : whole;
}

/** Load cases without checks stay in their table, unless that shows none of their results. */
function isDerivedWhole({ entries, columns }: CasesEntry): boolean {
  const inside = allEntries(entries);
  if (inside.some(({ kind }) => kind === "check")) return false;
  const results = inside.flatMap((entry) => ("formula" in entry && "symbol" in entry ? entry.symbol : []));
  if (entries.length === 1) return true;
  if (results.length > 0) return !results.some((symbol) => columns.includes(symbol));
  return inside.some((entry) => "symbol" in entry && !entry.detail && !columns.includes(entry.symbol ?? ""));
}

function rootsOf(position: Position, graph: Graph): Entry[] {
  const governing = governingChecks(position).map(({ check }) => check);
  const governed = new Set<CaseEntry | undefined>(governing.map((check) => graph.get(check)!.loadCase));
  const roots: Entry[] = [...governing];
  const visit = (entry: Entry): void => {
    if (isPoint(entry) || entry.kind === "heading") return;
    if (!entry.detail && entry.kind !== "section" && entry.kind !== "case") roots.push(entry);
    if (entry.kind !== "cases" || isDerivedWhole(entry)) {
      if ("entries" in entry) entry.entries.forEach(visit);
    } else if (entry.entries.length === 1) {
      // No table shows them.
      for (const inner of allEntries(entry.entries))
        if (!inner.detail && "unit" in inner && entry.columns.includes(inner.symbol)) roots.push(inner);
    }
  };
  position.entries.forEach(visit);
  graph.forEach(({ loadCase, hard }, entry) => {
    // The table of cases shows a failed check of a case that is not derived.
    const isFailure = "ok" in entry && !entry.ok && (entry.kind === "require" || governed.has(loadCase));
    if (isFailure || entry.kind === "warning" || (entry.kind === "sizing" && !entry.found)) roots.push(entry);
    // The summary prints a point, with its links but without what it stands under.
    if (isPoint(entry)) {
      const linked = new Set(targetsOf(entry).map(({ id }) => id));
      roots.push(...hard.filter(({ id }) => linked.has(id)));
    }
  });
  return roots;
}

function select(position: Position): Selection {
  const graph = needsOf(position);
  const entries = [...graph.keys()];
  const own = extended({ printed: new Set(), twins: new Map() }, rootsOf(position, graph), graph);
  const taken = new Set(position.taken);
  const all = extended(
    own,
    entries.filter(({ id }) => taken.has(id)),
    graph,
  );
  const groups = entries.filter((entry) => entry.kind === "cases").filter((group) => group.entries.length === 1);
  if (groups.length === 0) return { own: own.printed, printed: all.printed, twins: all.twins, lone: new Map() };
  const linked = new Set(
    entries.flatMap(targetsOf).flatMap(({ pos = position.pos, id }) => (pos === position.pos ? id : [])),
  );
  // A table of one row prints only where a text refers to it.
  const [mine, printed] = [new Set(own.printed), new Set(all.printed)];
  for (const group of groups.filter(({ id }) => !linked.has(id))) {
    mine.delete(group);
    if (!taken.has(group.id)) printed.delete(group);
  }
  return { own: mine, printed, twins: all.twins, lone: new Map(groups.map((group) => [group.entries[0]!, group])) };
}

const selections = new WeakMap<Position, Selection>();

export function selectionOf(position: Position, format: Format = 2): Selection {
  if (format === 1) {
    const printed = printedInFormat1(position);
    return { own: printed, printed, twins: new Map(), lone: new Map() };
  }
  const selection = selections.get(position) ?? select(position);
  selections.set(position, selection);
  return selection;
}

/** By their ids, the details that a printed table stands for, each with the id of the first such table. */
export function tabulatedIds(position: Position): Map<string, string> {
  const { own } = selectionOf(position);
  const tables = new Set([...own].flatMap(({ kind, id }) => (kind === "table" ? id : [])));
  const cells = (position.repeats ?? []).filter((repeat) => tables.has(repeat.in) && !repeat.pos && !repeat.result);
  return new Map(cells.reverse().map((repeat) => [repeat.of, repeat.in]));
}

/** `isValue`: only its value is wanted, which a table can show. A text's link needs the entry itself. */
type Wanted = Target & { isValue: boolean };
const foreign = new WeakMap<Position, Wanted[]>();

function wantedBy(position: Position): Wanted[] {
  const known = foreign.get(position);
  if (known) return known;
  const linked = allEntries(position.entries).flatMap((entry) => {
    const origins = new Set<object>(originsOf(entry));
    return targetsOf(entry).map((target) => ({ ...target, isValue: origins.has(target) }));
  });
  const repeated = (position.repeats ?? []).map(({ pos, of }) => ({ ...(pos && { pos }), id: of, isValue: true }));
  const wanted = [...linked, ...repeated].filter(({ pos = position.pos }) => pos !== position.pos);
  foreign.set(position, wanted);
  return wanted;
}

/** By position, the ids that only another position or a remark of the project brings on the page. */
export function takenIds(
  positions: readonly Position[],
  remarks: Parameters<typeof targetsIn>[0],
): Map<string, string[]> {
  const wanted = new Map<string | undefined, Wanted[]>();
  const named = targetsIn(remarks).map((target) => ({ ...target, isValue: false }));
  for (const target of [...positions.flatMap(wantedBy), ...named])
    if (!wanted.get(target.pos)?.push(target)) wanted.set(target.pos, [target]);
  return new Map(
    positions.flatMap((position) => {
      const targets = wanted.get(position.pos);
      if (!targets) return [];
      const [{ own }, tabulated] = [selectionOf(position), tabulatedIds(position)];
      const ids = new Set(targets.flatMap(({ id = "", isValue }) => (isValue && tabulated.has(id) ? [] : id)));
      const taken = allEntries(position.entries).filter((entry) => ids.has(entry.id) && !own.has(entry));
      return taken.length > 0 ? [[position.pos, taken.map(({ id }) => id)] as const] : [];
    }),
  );
}
