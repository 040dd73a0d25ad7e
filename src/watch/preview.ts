import type { BrokenScript, Calculation } from "../run/calculator.ts";
import { details, faultsOf, headline, shownPath, type Fault } from "../project/fault.ts";
import { plainText } from "../record/text.ts";
import type { Position, StatikRecord } from "../record/types.ts";
import { changesBetween, NO_CHANGES } from "./changes.ts";
import type { FaultMessage, Message, RecordMessage, WarningsMessage } from "./messages.ts";
import { PositionPages } from "./position-pages.ts";
import { brokenSummary, summarise, unprintedWarnings } from "./summary.ts";

/** How long the outputs wait for a page that does not report back. */
const PATIENCE_MS = 500;

const positionIn = (record: StatikRecord | undefined, pos: string): Position | undefined =>
  record?.positions.find((position) => position.pos === pos);

/** `names`, with each of `added` where it stood in `before`, or else at the end. */
function merged(names: string[], added: string[], before: string[]): string[] {
  const order = [...names];
  for (const [index, name] of before.entries()) {
    if (!added.includes(name)) continue;
    const previous = before.slice(0, index).findLast((earlier) => order.includes(earlier));
    order.splice(previous === undefined ? 0 : order.indexOf(previous) + 1, 0, name);
  }
  return [...new Set([...order, ...added])];
}

/** What the preview shows: the sound positions, what the last save changed in them, the broken ones and their faults. */
export class Preview {
  /** Lacks the broken positions, so it is not for out/. */
  record: StatikRecord | undefined;
  faults: Fault[] = [];
  /** Those that no page shows. */
  warnings: Fault[] = [];
  private readonly templatesDir: string;
  private readonly viewers = new Set<(message: Message) => void>();
  private order: string[] = [];
  /** By `pos` or else by file, with the last record that had it. */
  private broken = new Map<string, { title: string; last: StatikRecord | undefined }>();
  /** Whether the last calculation gave no record at all. */
  private stale = false;
  private change = NO_CHANGES;
  private readonly warned: Record<"scripts" | "typst", Fault[]> = { scripts: [], typst: [] };
  private drawn: PositionPages | undefined;
  /** How far the page last wanted a position. */
  private window: { pos: string; until: string } | undefined;
  private waiting: (() => void) | undefined;

  constructor(templatesDir: string) {
    this.templatesDir = templatesDir;
  }

  /** Tells a viewer everything now, and then each change until the returned function is called. */
  subscribe(viewer: (message: Message) => void): () => void {
    this.viewers.add(viewer);
    if (this.record || this.broken.size > 0) viewer(this.recordMessage([]));
    viewer(this.faultMessage());
    if (this.warnings.length > 0) viewer(this.warningsMessage());
    return () => this.viewers.delete(viewer);
  }

  /** @param sound All that could be calculated. */
  update(sound: Calculation | undefined, faults: Fault[] = [], scripts: BrokenScript[] = []): void {
    const [previous, wasBroken] = [this.record, this.broken];
    const known = (previous?.positions ?? []).filter(({ pos }) => !wasBroken.has(pos));
    const earlier = [...wasBroken].flatMap(([pos, { last }]) => positionIn(last, pos) ?? []);
    this.change = sound && previous ? changesBetween([...known, ...earlier], sound) : NO_CHANGES;
    this.record = sound?.record ?? previous;
    this.stale = !sound;
    this.drawn = undefined;
    this.broken = new Map();
    for (const { file, pos, title = "" } of scripts) {
      const name = pos === undefined || this.broken.has(pos) || positionIn(sound?.record, pos) ? shownPath(file) : pos;
      this.broken.set(name, { title, last: positionIn(previous, name) ? previous : wasBroken.get(name)?.last });
    }
    const names = (this.record?.positions ?? []).flatMap(({ pos }) => (this.broken.has(pos) ? [] : pos));
    this.order = scripts.length > 0 ? merged(names, [...this.broken.keys()], this.order) : names;

    const sameLanguage = previous?.document.lang === this.record?.document.lang;
    if (this.record || this.broken.size > 0) this.tell(this.recordMessage(sameLanguage ? known : []));
    this.showFaults(faults.filter(({ severity }) => severity === undefined));
    this.showWarnings("scripts", [
      ...faults.filter(({ severity }) => severity),
      ...(sound ? unprintedWarnings(sound) : []),
    ]);
    // The page will ask for it in a moment; its source can be ready by then.
    const first = this.change.changes[0]?.[0];
    if (first === undefined || !this.change.edited || this.viewers.size === 0) return;
    const until = this.window?.pos === first ? this.window.until : undefined;
    setImmediate(() => this.using(first, (pages) => pages.sourceUntil(until)));
  }

  showFaults(faults: Fault[]): void {
    if (faults.length + this.faults.length === 0) return;
    this.faults = faults;
    this.tell(this.faultMessage());
  }

  showWarnings(source: "scripts" | "typst", warnings: Fault[]): void {
    if (warnings.length + this.warned[source].length === 0) return;
    this.warned[source] = warnings;
    const all = [...this.warned.scripts, ...this.warned.typst];
    this.warnings = [...new Map(all.map((warning) => [headline(warning), warning])).values()];
    this.tell(this.warningsMessage());
  }

  /** Puts off work that would compete with the drawing of the last update. */
  afterDrawing(work: () => void): void {
    const timer = setTimeout(() => this.onDrawn(), this.viewers.size > 0 ? PATIENCE_MS : 0);
    this.waiting = () => {
      clearTimeout(timer);
      work();
    };
  }

  onDrawn(): void {
    const { waiting } = this;
    this.waiting = undefined;
    waiting?.();
  }

  /**
   * One position's pages in Typst's vector format, and of a broken one the last that it had.
   * Undefined if there are none or a template is broken.
   * @param until An entry after which the rest may be left out.
   */
  pages(pos: string, until?: string): Uint8Array | undefined {
    if (until !== undefined) this.window = { pos, until };
    return this.using(pos, (pages) => pages.pages(until));
  }

  private using<T>(pos: string, use: (pages: PositionPages) => T): T | undefined {
    const record = this.broken.has(pos) ? this.broken.get(pos)?.last : this.record;
    if (!record || !positionIn(record, pos)) return undefined;
    try {
      const changed = this.change.changes.find(([name]) => name === pos)?.[1] ?? [];
      if (this.drawn?.pos !== pos) this.drawn = new PositionPages(record, pos, changed, this.templatesDir);
      return use(this.drawn);
    } catch (error) {
      const told = new Set(this.faults.map(headline));
      this.showFaults([...this.faults, ...faultsOf(error).filter((fault) => !told.has(headline(fault)))]);
      return undefined;
    }
  }

  private tell(message: Message): void {
    for (const viewer of this.viewers) viewer(message);
  }

  /** @param known The positions whose summaries the page has. */
  private recordMessage(known: Position[]): RecordMessage {
    const { record, broken, order, stale } = this;
    const lang = record?.document.lang ?? "de";
    const same = new Set(known);
    const fresh = (record?.positions ?? []).filter((position) => !same.has(position) && !broken.has(position.pos));
    return {
      type: "record",
      title: record ? plainText(record.project.title, lang) : "nachweis",
      order,
      summaries: [
        ...fresh.map((position) => summarise(position, lang)),
        ...[...broken].map(([pos, { title }]) => brokenSummary(pos, title)),
      ],
      ...this.change,
      broken: [...broken.keys()],
      stale,
    };
  }

  private faultMessage(): FaultMessage {
    const faults = this.faults.map((fault) => ({
      headline: headline(fault),
      details: details(fault),
      hasPlace: fault.place !== undefined,
    }));
    return { type: "fault", faults, fault: faults[0] ?? null };
  }

  private warningsMessage(): WarningsMessage {
    const warnings = this.warnings.map(({ message, place }) => ({
      message,
      place: place && `${shownPath(place.file)}:${place.line}`,
    }));
    return { type: "warnings", warnings };
  }
}
