/** A position's entries as blocks. */
import type { ListStep } from "../../formula/present-list.ts";
import { inFours } from "../../record/checksum.ts";
import type {
  AttachmentEntry,
  Entry,
  FileEntry,
  PointEntry,
  Position,
  ProseEntry,
  RecordText,
} from "../../record/types.ts";
import { nameDefinedBy, namesUsedBy } from "../../record/needs.ts";
import { openPointsOf } from "../../record/open-points.ts";
import { verdictOf } from "../../record/verdicts.ts";
import { allEntries } from "../../record/walk.ts";
import type { Markup } from "../markup.ts";
import { summaryAnchor } from "./anchors.ts";
import { attachmentBlocks } from "./attachment.ts";
import type { Block } from "./blocks.ts";
import { branchBlocks, definitionBlocks, formulaBlocks, rootBlocks } from "./formulas.ts";
import { frameBlocks } from "./frame-entry.ts";
import { isListStep, listBlocks, listStepBlocks } from "./lists.ts";
import { figureBlock, imageBlock } from "./picture.ts";
import { cautionsOf, closingOf, openCount, pointBlocks, type Caution } from "./points.ts";
import { isScope, loneCaseBlocks, namesPrintedIn, repeatedBlocks, scopeEndBlock, type Scope } from "./scopes.ts";
import { Sheet, type SheetSettings } from "./sheet.ts";
import { findingBlocks, findingsOf, noteBlock, type Finding } from "./summary.ts";
import { symbolsOf, type SymbolRow } from "./symbols.ts";
import { casesBlocks, isTabulated, lookupBlocks, lookupSteps, ownTableBlocks, sizingBlocks } from "./tables.ts";
import { valueBlocks, type ValueEntry } from "./values.ts";
import { sectionNumber, type Inline, type Piece } from "./writer.ts";

/** What a position brings to the document. */
export interface PositionContent {
  title: Inline;
  ok: boolean;
  blocks: Block[];
  findings: Finding[];
  cautions: Caution[];
  /** How many points are open. */
  open: number;
  symbols: SymbolRow[];
  /** Keys of the record's assets. */
  images: string[];
  attachments: AttachmentEntry[];
  hasFigures: boolean;
}

function headingBlock(sheet: Sheet, number: string | undefined, title: Piece, plain: string): Block {
  const { markup } = sheet;
  const level = number?.split(".").length ?? 1;
  return {
    kind: "heading",
    level: markup.token(level),
    number: number === undefined ? markup.none : markup.text(number),
    title: sheet.join([title]).code,
    bookmark: markup.bare(number === undefined ? plain : `${number} ${plain}`),
    bookmarkLevel: markup.token(sheet.settings.depth + level),
  };
}

function numberedHeading(sheet: Sheet, entry: Entry, ...titles: (RecordText | undefined)[]): Block {
  const parts = titles.filter((title) => title !== undefined);
  const title = sheet.join(
    parts.map((part) => sheet.text(part)),
    ": ",
  );
  const number = sectionNumber(sheet.numbers.get(entry.id) ?? "", sheet.pos);
  return headingBlock(sheet, number, title, parts.map((part) => sheet.plain(part)).join(": "));
}

function proseBlock(sheet: Sheet, entry: ProseEntry | PointEntry): Block {
  const { kind, text, ref } = entry;
  const body = sheet.join([sheet.text(text), ref && sheet.style("aside", sheet.ref(ref))], " ");
  if (kind === "text") return { kind: "prose", text: body.code };
  if ("closed" in entry && entry.closed) {
    return noteBlock(sheet, { tone: "note", label: sheet.words.closed }, body, " – ", closingOf(sheet, entry.closed));
  }
  return noteBlock(sheet, { tone: kind === "unverified" ? "confirm" : kind, label: sheet.words[kind] }, body);
}

function fileBlock(sheet: Sheet, { name, sheet: page, sha256, rows }: FileEntry): Block {
  const { words } = sheet;
  const facts = [
    name,
    page && `${words.sheet} ${page}`,
    `${rows} ${rows === 1 ? words.row : words.rows}`,
    `SHA-256 ${inFours(sha256)}`,
  ];
  return { kind: "prose", text: sheet.style("aside", `${words.dataFile}: `, sheet.join(facts, ", ")).code };
}

/** An entry's own blocks, without those of the entries inside it. */
function ownBlocks(sheet: Sheet, entry: Exclude<Entry, { kind: "given" | "use" | "choice" }>): Block[] {
  switch (entry.kind) {
    case "step":
    case "check":
    case "require":
      return formulaBlocks(sheet, entry);
    case "define":
      return definitionBlocks(sheet, entry);
    case "solve":
      return rootBlocks(sheet, entry);
    case "holds":
      return branchBlocks(sheet, entry);
    case "list":
      return listBlocks(sheet, entry);
    case "heading":
    case "section":
      return [numberedHeading(sheet, entry, entry.title)];
    case "case": {
      const group = sheet.lone.get(entry);
      return group ? loneCaseBlocks(sheet, entry, group) : [numberedHeading(sheet, entry, entry.name, entry.text)];
    }
    case "cases":
      return casesBlocks(sheet, entry);
    case "lookup":
      return isTabulated(sheet, entry) ? lookupBlocks(sheet, entry) : [];
    case "sizing":
      return [
        ...sizingBlocks(sheet, entry),
        ...(entry.found ? [] : [noteBlock(sheet, "failure", sheet.words.nothingFound)]),
      ];
    case "frame":
      return frameBlocks(sheet, entry);
    case "file":
      return [fileBlock(sheet, entry)];
    case "table":
      return ownTableBlocks(sheet, entry);
    case "figure":
      return [figureBlock(sheet, entry)];
    case "attachment":
      return attachmentBlocks(sheet, entry);
    case "image":
      return [imageBlock(sheet, entry)];
    default:
      return [proseBlock(sheet, entry)];
  }
}

/** From the one that `until` names on. */
const LAST_BLOCKS = 3;

function entryBlocks(sheet: Sheet, entries: Entry[]): { blocks: Block[]; isCut: boolean } {
  const blocks: Block[] = [];
  let [enough, isCut] = [Infinity, false];
  let values: ValueEntry[] = [];
  let listSteps: ListStep[] = [];
  /** Scopes that have ended since the last heading. The page says so where one of their names is used again. */
  let ended: { scope: Scope; names: Set<string>; after: Block | undefined }[] = [];
  const add = (own: Block[]): void => void blocks.push(...own);
  const markEnd = (entry: Entry): void => {
    if (ended.length === 0) return;
    const misread = ended.findLast(({ names }) => namesUsedBy(entry).some((name) => names.has(name)));
    if (misread) {
      blocks.splice(misread.after ? blocks.lastIndexOf(misread.after) + 1 : 0, 0, scopeEndBlock(sheet, misread.scope));
      ended = ended.slice(ended.indexOf(misread) + 1);
    }
    for (const { names } of ended) names.delete(nameDefinedBy(entry) ?? "");
  };
  const flush = (): void => {
    if (isCut) return;
    if (values.length > 0) add(valueBlocks(sheet, values));
    if (listSteps.length > 0) add(listStepBlocks(sheet, listSteps));
    values = [];
    listSteps = [];
  };
  const visit = (entry: Entry, isPrinted: boolean = sheet.prints(entry)): void => {
    // A later entry may yet put the end of a scope between the blocks so far.
    isCut ||= blocks.length >= enough && ended.length === 0;
    if (isCut) return;
    if (entry.id === sheet.settings.until) enough = blocks.length + LAST_BLOCKS;
    if (!isPrinted) return entry.kind === "cases" ? entry.entries.forEach((inner) => visit(inner)) : undefined;
    markEnd(entry);
    if (
      entry.kind === "given" ||
      entry.kind === "use" ||
      entry.kind === "choice" ||
      ((entry.kind === "step" || entry.kind === "solve") && !sheet.full)
    ) {
      if (listSteps.length > 0) flush();
      return void values.push(entry);
    }
    if (isListStep(entry)) return void listSteps.push(entry);
    const own = sheet.marked(entry, ownBlocks(sheet, entry));
    if (own[0]?.kind === "heading") ended = [];
    if (isScope(entry)) own.push(...repeatedBlocks(sheet, entry));
    if (own.length > 0) flush();
    add(own);
    if (entry.kind === "lookup") lookupSteps(sheet, entry).forEach((step) => visit(step, true));
    else if ("entries" in entry && entry.kind !== "frame") entry.entries.forEach((inner) => visit(inner));
    if (!isScope(entry)) return;
    flush();
    ended.push({ scope: entry, names: namesPrintedIn(sheet, entry), after: blocks.at(-1) });
  };
  entries.forEach((entry) => visit(entry));
  flush();
  return { blocks, isCut };
}

function summaryBlocks(sheet: Sheet, position: Position, findings: Finding[], open: number): Block[] {
  const { words } = sheet;
  const summary = [...findingBlocks(sheet, findings), ...pointBlocks(sheet, position)];
  if (summary.length === 0) return [];
  const title = open > 0 ? `${words.summary} (${openCount(sheet, open)})` : words.summary;
  const anchor = sheet.markup.anchor(summaryAnchor(sheet.pos));
  return [{ ...headingBlock(sheet, undefined, title, words.summary), anchor }, ...summary];
}

function contentOf(sheet: Sheet, position: Position): PositionContent {
  const { ok } = verdictOf(position);
  const { blocks, isCut } = entryBlocks(sheet, position.entries);
  const findings = isCut ? [] : findingsOf(sheet, position);
  const open = openPointsOf(position).length;
  const summary = isCut ? [] : summaryBlocks(sheet, position, findings, open);
  const alarm = ok ? [] : [noteBlock(sheet, "failure", sheet.words.positionFailed)];
  const entries = allEntries(position.entries).filter((entry) => sheet.prints(entry));
  return {
    title: sheet.text(position.title),
    ok,
    blocks: [...alarm, ...blocks, ...summary, ...(summary.length > 0 ? alarm : [])],
    findings,
    cautions: isCut ? [] : cautionsOf(sheet, position),
    open,
    symbols: isCut ? [] : symbolsOf(sheet, position),
    images: entries.flatMap((entry) => (entry.kind === "image" ? [entry.asset] : [])),
    attachments: entries.filter((entry) => entry.kind === "attachment"),
    hasFigures: entries.some(({ kind }) => kind === "figure"),
  };
}

/** The document's and the preview's. */
const KEPT_VARIANTS = 2;
const kept = new WeakMap<Position, { markup: Markup; key: string; content: PositionContent }[]>();

/** Kept for as long as the position is, since a rebuild changes few of them. */
export function positionContent(markup: Markup, position: Position, settings: SheetSettings): PositionContent {
  const key = JSON.stringify([position.checksum, settings]);
  const variants = kept.get(position) ?? [];
  const content =
    variants.find((variant) => variant.markup === markup && variant.key === key)?.content ??
    contentOf(new Sheet(markup, position, settings), position);
  const others = variants.filter((variant) => variant.content !== content);
  kept.set(position, [{ markup, key, content }, ...others].slice(0, KEPT_VARIANTS));
  return content;
}
