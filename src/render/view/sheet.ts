import { runningIndex } from "../../formula/symbol.ts";
import { numberPosition } from "../../record/numbering.ts";
import { selectionOf, tabulatedIds, type Format, type Selection } from "../../record/printed.ts";
import type {
  CaseEntry,
  DefineEntry,
  DocumentSettings,
  Entry,
  FrameEntry,
  Position,
  RecordText,
} from "../../record/types.ts";
import { allEntries } from "../../record/walk.ts";
import type { Markup } from "../markup.ts";
import { anchorOf } from "./anchors.ts";
import type { Block, Marks } from "./blocks.ts";
import { Writer, type Inline, type Piece } from "./writer.ts";

/** All that a position's pages depend on, beside the position itself. */
export interface SheetSettings extends Pick<DocumentSettings, "lang" | "form"> {
  format?: Format;
  /** The level of the position's own bookmark. */
  depth: number;
  /** Entries by their ids. */
  referred: string[];
  changed: string[];
  fresh: string[];
  markSteps: boolean;
  until?: string | undefined;
  /** Of the frames in other positions that it takes results from, by their anchors. */
  frameLabels: Record<string, RecordText>;
}

/** A writer within one position, which knows its numbers and what is to be marked. */
export class Sheet extends Writer {
  readonly pos: string;
  readonly numbers: Map<string, string>;
  readonly settings: SheetSettings;
  /** Formulas print: in every form but the short one. */
  readonly full: boolean;
  readonly long: boolean;
  readonly twins: Selection["twins"];
  readonly lone: Selection["lone"];
  /** The letter that counts through lists. */
  readonly index: string;
  readonly definitions: Map<string, DefineEntry>;
  /** The symbols of the lists that print every row. */
  readonly wholeLists: Set<string>;
  /** The first that is printed, which states the signs for all. */
  firstFrame: FrameEntry | undefined;
  private readonly printed: Selection["printed"];
  private readonly cases = new Map<Entry, CaseEntry>();
  private readonly referred: Set<string>;
  /** Values that others take and only a table shows, with that table. */
  private readonly tabulated: [id: string, table: string][];
  private readonly changed: Set<string>;
  private readonly fresh: Set<string>;

  constructor(markup: Markup, position: Position, settings: SheetSettings) {
    const numbers = numberPosition(position, settings.format, settings.form);
    const entries = allEntries(position.entries);
    const frames = entries.filter((entry) => entry.kind === "frame");
    super(markup, settings.lang, { pos: position.pos, numbers, frames, frameLabels: settings.frameLabels });
    this.pos = position.pos;
    this.numbers = numbers;
    this.settings = settings;
    this.full = settings.form !== "short";
    const { printed, twins, lone } = selectionOf(position, settings.format);
    this.long = settings.form === "long";
    [this.printed, this.twins, this.lone] = [printed, this.long ? new Map() : twins, lone];
    // A call names the definition that is printed.
    for (const [entry, { id }] of this.twins) if (entry.kind === "define") numbers.set(entry.id, numbers.get(id)!);
    for (const entry of this.twins.size > 0 ? entries : []) {
      if (entry.kind === "case") for (const inner of allEntries(entry.entries)) this.cases.set(inner, entry);
    }
    this.definitions = new Map(entries.filter((entry) => entry.kind === "define").map((entry) => [entry.id, entry]));
    const lists = entries.filter((entry) => entry.kind === "list");
    this.wholeLists = new Set(lists.filter(({ allRows }) => allRows || this.long).map(({ symbol }) => symbol));
    const named = lists.length > 0 ? entries.flatMap((entry) => ("unit" in entry ? entry.symbol : [])) : [];
    this.index = runningIndex(
      lists.map(({ symbol }) => symbol),
      new Set(named),
    );
    this.referred = new Set(settings.referred);
    const hidden = new Set(entries.filter((entry) => !this.prints(entry)).map(({ id }) => id));
    const taken = new Set(settings.referred.filter((id) => hidden.has(id)));
    this.tabulated = taken.size > 0 ? [...tabulatedIds(position)].filter(([id]) => taken.has(id)) : [];
    this.changed = new Set(settings.changed);
    this.fresh = new Set(settings.fresh);
  }

  prints(entry: Entry): boolean {
    return this.long || this.printed.has(entry);
  }

  /** The load case in which one of `twins` is printed. */
  caseOf(twin: Entry): CaseEntry | undefined {
    return this.cases.get(twin);
  }

  /** "(T1.3)" */
  equationNumber({ id }: Entry): string | undefined {
    return this.numbers.has(id) ? `(${this.numbers.get(id)})` : undefined;
  }

  /** "Tabelle T1.2: …" */
  caption(kind: "table" | "figure", { id }: Entry, ...text: Piece[]): Inline {
    return this.join([this.style("bold", `${this.words[kind]} ${this.numbers.get(id) ?? ""}:`), " ", ...text]);
  }

  /** Where links to the values land that only this table shows. */
  cellAnchors({ id }: Entry): Inline[] {
    const values = this.tabulated.filter(([, table]) => table === id);
    return values.map(([value]) => this.fixed(this.markup.anchor(anchorOf(this.pos, value)), 0));
  }

  isChanged({ id }: Entry): boolean {
    return this.changed.has(id);
  }

  /** The blocks of an entry, with its anchor, change bar and what the preview adds. */
  marked(entry: Entry, blocks: Block[]): Block[] {
    this.markedTogether([entry], blocks);
    if (blocks[0] && this.isTarget(entry)) blocks[0].anchor = this.markup.anchor(anchorOf(this.pos, entry.id));
    return blocks;
  }

  /** Blocks that several entries share. They get no anchor, and the preview leads to the first. */
  markedTogether(entries: Entry[], blocks: Block[]): Block[] {
    const { markup } = this;
    const address = entries[0] && this.address(entries[0]);
    const fresh = this.fresh.size > 0 && entries.some(({ id }) => this.fresh.has(id));
    const marks: Marks = { changed: this.changed.size > 0 && entries.some((entry) => this.isChanged(entry)) };
    if (address || fresh)
      marks.preview = { address: address ? markup.token(address) : markup.none, fresh: markup.token(fresh) };
    for (const block of blocks) Object.assign(block, marks);
    return blocks;
  }

  /** The same for an entry that is a row of a table. */
  markedRow(entry: Entry, cells: (Inline | undefined)[]): Piece[] {
    const { markup } = this;
    const address = this.address(entry);
    const [first, ...rest] = cells.map((cell) => {
      const lit = cell && this.fresh.has(entry.id) ? this.style("fresh", cell) : cell;
      return lit && address ? { ...lit, code: markup.address(address, lit.code) } : lit;
    });
    const bar = this.isChanged(entry) && this.fixed(markup.changeBar, 0);
    const anchor = this.isTarget(entry) && this.fixed(markup.anchor(anchorOf(this.pos, entry.id)), 0);
    return [bar || anchor ? this.join([bar, anchor, first]) : first, ...rest];
  }

  private isTarget(entry: Entry): boolean {
    const summarised = ["check", "case", "define"].includes(entry.kind) || ("ok" in entry && !entry.ok);
    return summarised || this.referred.has(entry.id);
  }

  private address({ id }: Entry): string | undefined {
    return this.settings.markSteps ? `nachweis://${encodeURIComponent(this.pos)}/${encodeURIComponent(id)}` : undefined;
  }
}
