import { didYouMean, InputError } from "../base/errors.ts";
import { UnknownFunction } from "../formula/calls.ts";
import type { Operand } from "../formula/evaluate.ts";
import type { OwnFunction } from "../formula/tree.ts";
import { sha256 } from "../record/checksum.ts";
import { canBeDetail } from "../record/details.ts";
import { isPoint } from "../record/open-points.ts";
import { plainText } from "../record/text.ts";
import type { Asset, Entry, Origin, RecordText, Support } from "../record/types.ts";
import { noteAuthor, siteOfEntry } from "./authorship.ts";
import type { Calc } from "./definitions.ts";
import type { Host, PositionRun, Site, Warning } from "./session-types.ts";
import { here } from "./site.ts";
import { recordReference, type Cited } from "./sources.ts";
import type { Reference } from "../values/reference.ts";
import type { Text } from "../values/text-types.ts";
import { recordText, type TextContext } from "./text.ts";
import { RecordedValue, type Place, type RecordedList } from "../values/value.ts";

const MAX_ENTRIES = 100_000;
const MAX_NESTING = 12;
const MAX_ID_PART = 60;

export interface Described {
  /** What it is, in words. */
  text?: Text;
  /** Where it comes from: "/16/, 6.5.2" or `cite(…)`. */
  ref?: Reference;
}

interface Named {
  operand: Operand;
  value: RecordedValue | RecordedList;
}

interface Frame {
  entries: Entry[];
  names: Map<string, Named>;
  functions: Map<string, OwnFunction>;
  /** What the ids in it begin with. */
  path: string;
  isDetail?: boolean;
}

export class UnknownName extends InputError {
  readonly symbol: string;

  constructor(kind: "name" | "function", symbol: string, mend: string) {
    super(`Unknown ${kind} "${symbol}".`, mend);
    this.symbol = symbol;
  }
}

function emptyScope(): Pick<Frame, "names" | "functions"> {
  return { names: new Map(), functions: new Map() };
}

/** Collects one position's entries and keeps its scopes of names. */
export class Recorder implements TextContext {
  readonly calc: Calc;
  readonly entries: Entry[] = [];
  readonly sites = new Map<string, Site>();
  readonly warnings: Warning[] = [];
  readonly uses = new Set<Calc>();
  readonly assets: Record<string, Asset> = {};
  readonly cited: Cited[] = [];
  readonly supports: Support[] = [];
  /** What waits until the position is complete. */
  private readonly deferred: (() => void)[] = [];
  private readonly host: Host;
  private readonly runOther: (calc: Calc) => PositionRun;
  private readonly frames: Frame[] = [{ entries: this.entries, ...emptyScope(), path: "" }];
  private readonly idCounts = new Map<string, number>();
  private readonly issuedIds: string[] = [];
  private readonly kept = { discarded: false };
  private draft = this.kept;
  private isClosed = false;

  constructor(calc: Calc, host: Host, runOther: (calc: Calc) => PositionRun) {
    this.calc = calc;
    this.host = host;
    this.runOther = runOther;
  }

  private get frame(): Frame {
    return this.frames.at(-1) as Frame;
  }

  /** The id of the present section or load case. */
  get scopeId(): string | undefined {
    return this.frame.path.slice(0, -1) || undefined;
  }

  /** Whether a sizing will take back what is recorded now. */
  get isTrial(): boolean {
    return this.draft !== this.kept;
  }

  /** An id from a symbol, or from a kind of entry and its wording. */
  newId(name: string, wording?: RecordText): string {
    const words = wording === undefined ? "" : plainText(wording, "de").replace(/[\p{Cc}\s#]+/gu, " ");
    const part = (words.length > MAX_ID_PART ? [...words].slice(0, MAX_ID_PART).join("") : words).trim();
    const base = this.frame.path + (name && part ? `${name}: ${part}` : name || part);
    const count = (this.idCounts.get(base) ?? 0) + 1;
    this.idCounts.set(base, count);
    this.issuedIds.push(base);
    return count === 1 && base !== "" ? base : `${base}#${count}`;
  }

  add(entry: Entry): Place {
    if (this.isClosed) {
      throw new InputError(`Position ${this.calc.pos} is already complete.`, "Use its c only inside its own body.");
    }
    if (this.issuedIds.length > MAX_ENTRIES) {
      throw new InputError(
        `Position ${this.calc.pos} has more than ${MAX_ENTRIES} entries.`,
        "Look for a loop that does not end, or split the position.",
      );
    }
    if (this.frame.isDetail && canBeDetail(entry)) entry.detail = true;
    this.frame.entries.push(entry);
    noteAuthor(entry);
    if (!this.host.notesFewSites || "ok" in entry || isPoint(entry)) this.sites.set(entry.id, siteOfEntry());
    return { calc: this.calc, entry, draft: this.draft };
  }

  /** Records into `entries` while `body` runs. With `scope`, the id of a section or case, names stay inside. */
  within<R>(entries: Entry[], scope: string | undefined, body: () => R): R {
    const own = scope === undefined ? {} : { ...emptyScope(), path: `${scope}/` };
    return this.inFrame({ ...this.frame, entries, ...own }, body);
  }

  /** Marks what `body` records as a detail. */
  inDetail<R>(body: () => R): R {
    const { frame } = this;
    const before = frame.isDetail ?? false;
    frame.isDetail = true;
    try {
      return body();
    } finally {
      frame.isDetail = before;
    }
  }

  /** Runs `body` and takes back all that it recorded, which is returned. */
  trial(body: () => unknown): Entry[] {
    const entries: Entry[] = [];
    const [ids, warnings, cited, draft] = [this.issuedIds.length, this.warnings.length, this.cited.length, this.draft];
    const [deferred, supports] = [this.deferred.length, this.supports.length];
    this.draft = { discarded: false };
    try {
      this.inFrame({ ...this.frame, entries, ...emptyScope() }, body);
    } finally {
      for (const base of this.issuedIds.splice(ids)) this.idCounts.set(base, (this.idCounts.get(base) ?? 1) - 1);
      this.warnings.length = warnings;
      this.cited.length = cited;
      this.deferred.length = deferred;
      this.supports.length = supports;
      this.draft.discarded = true;
      this.draft = draft;
    }
    return entries;
  }

  /** Runs `work` on the entries of the present section or load case, or else the position's, once all are there. */
  defer(work: (entries: Entry[]) => void): void {
    const { entries } = this.frames.find(({ path }) => path === this.frame.path) as Frame;
    this.deferred.push(() => work(entries));
  }

  complete(): void {
    for (const work of this.deferred.splice(0)) work();
  }

  close(): void {
    this.isClosed = true;
  }

  /** Refuses a name that cannot be defined here. */
  claim(symbol: string): void {
    if (symbol === "pi" || symbol === "and" || symbol === "or") {
      throw new InputError(`"${symbol}" has a fixed meaning in formulas.`, "Choose another name.");
    }
    if (this.frame.names.has(symbol)) {
      throw new InputError(
        `${symbol} is already defined.`,
        `Give this one another name, such as ${symbol}_2, or a scope of its own: c.section("…", (c) => { … }).`,
      );
    }
  }

  define(symbol: string, operand: Operand, value: Named["value"]): void {
    this.frame.names.set(symbol, { operand, value });
  }

  undefine(symbol: string): void {
    this.frame.names.delete(symbol);
  }

  isDefined(symbol: string): boolean {
    return this.frames.some(({ names }) => names.has(symbol));
  }

  find(symbol: string): Named {
    for (let depth = this.frames.length - 1; depth >= 0; depth--) {
      const found = this.frames[depth]!.names.get(symbol);
      if (found) return found;
    }
    const visible = this.frames.flatMap(({ names }) => [...names.keys()]);
    const mend = this.frames.some(({ functions }) => functions.has(symbol))
      ? `${symbol} is a function: give it its arguments, as in ${symbol}(…).`
      : `${didYouMean(symbol, visible)}Define it first with c.given or c.step. A unit goes in square brackets: 30 [mm].`;
    throw new UnknownName("name", symbol, mend);
  }

  claimFunction(symbol: string): void {
    if (!this.frame.functions.has(symbol)) return;
    throw new InputError(
      `The function ${symbol} is already defined.`,
      `Give this one another name, such as ${symbol}_2, or a scope of its own: c.section("…", (c) => { … }).`,
    );
  }

  defineFunction(symbol: string, definition: OwnFunction): void {
    this.frame.functions.set(symbol, definition);
  }

  findFunction(symbol: string): OwnFunction {
    const found = this.frames.findLast(({ functions }) => functions.has(symbol))?.functions.get(symbol);
    if (found) return found;
    const visible = this.frames.flatMap(({ functions }) => [...functions.keys()]);
    const mend = this.isDefined(symbol)
      ? `${symbol} is a value. For a product write ${symbol} * (…), and for an element of a list ${symbol}[1].`
      : new UnknownFunction(symbol, visible).mend;
    throw new UnknownName("function", symbol, mend);
  }

  /** The results of another position, which is calculated first. */
  resultsOf(calc: Calc): PositionRun {
    this.uses.add(calc);
    return this.runOther(calc);
  }

  /** How this position's record points to a place. */
  targetOf({ calc, entry, draft }: Place): { pos?: string; id: string } {
    if (draft.discarded) {
      throw new InputError(
        "This value is from a trial that the sizing did not keep.",
        "Use what c.size or c.choose returns.",
      );
    }
    if (calc === this.calc) return { id: entry.id };
    this.uses.add(calc as Calc);
    return { pos: calc.pos, id: entry.id };
  }

  originOf(input: unknown): Origin | undefined {
    if (!(input instanceof RecordedValue)) return undefined;
    if (!input.place) return input.cell;
    const { element, result } = input.place;
    return { ...this.targetOf(input.place), ...(element !== undefined && { element }), ...(result && { result }) };
  }

  text(text: Text, what: string = "A text"): RecordText {
    return recordText(text, this, what);
  }

  reference(reference: Reference): string {
    return recordReference(reference, this.cited);
  }

  described({ text, ref }: Described): { text?: RecordText; ref?: string } {
    const described: { text?: RecordText; ref?: string } = {};
    if (text !== undefined) described.text = this.text(text, '"text"');
    if (ref !== undefined) described.ref = this.reference(ref);
    return described;
  }

  /** For the terminal. */
  warn(message: string): void {
    this.warnings.push({ message, site: here() });
  }

  readFile(name: string): Uint8Array {
    return this.host.readFile(this.calc, name);
  }

  /** Returns the asset's key. */
  addAsset(asset: Asset): string {
    return addAsset(this.assets, asset);
  }

  private inFrame<R>(frame: Frame, body: () => R): R {
    if (this.frames.length > MAX_NESTING) {
      throw new InputError(
        `Sections are nested more than ${MAX_NESTING} deep.`,
        "Look for a function that calls itself.",
      );
    }
    this.frames.push(frame);
    try {
      return body();
    } finally {
      this.frames.pop();
    }
  }
}

export function addAsset(assets: Record<string, Asset>, asset: Asset): string {
  const key = sha256(Buffer.from(asset.base64, "base64"));
  assets[key] = asset;
  return key;
}
