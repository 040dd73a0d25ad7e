/** The whole record as the templates see it. Every text in it is already `Code`. */
import { inFours } from "../../record/checksum.ts";
import { isDraft } from "../../record/draft.ts";
import type { AttachmentEntry, DocumentPart, Position, RecordText, StatikRecord } from "../../record/types.ts";
import type { Code, Markup } from "../markup.ts";
import type { RenderOptions } from "../options.ts";
import { anchorOf, frameLabelsFor, partAnchor, referredIds, safeName } from "./anchors.ts";
import type { Block } from "./blocks.ts";
import { frameOf, isSetAnew, type Frame } from "./frame.ts";
import { openPointsNotice, overviewBlocks } from "./overview.ts";
import * as parts from "./parts.ts";
import { BACK, FRONT, type PartName, type Placed } from "./parts.ts";
import { positionContent } from "./position.ts";
import { noteBlock } from "./summary.ts";
import { symbolBlocks } from "./symbols.ts";
import { localDate } from "./words.ts";
import { Writer, type Inline } from "./writer.ts";

export interface PartView {
  anchor: Code;
  title: Code;
  bookmark: Code;
  blocks: Block[];
}

export interface PositionView {
  /** Letters, digits and "-" only; unique in the document. */
  key: string;
  frame: Frame;
  /** "Pos. T1" */
  label: Code;
  title: Code;
  bookmark: Code;
  bookmarkLevel: Code;
  chapter: Code;
  /** Only where a chapter begins. */
  chapterBookmark: Code;
  blocks: Block[];
  /** A lone position's sources, which need no page of their own. */
  after: PartView[];
}

export interface TitleView {
  kind: Code;
  subtitle: Code;
  title: Code;
  logo: Code;
  facts: { label: Code; value: Code }[];
  /** That not all checks are met, and that points are open. */
  blocks: Block[];
  imprint: Code;
}

export interface DocumentView {
  lang: Code;
  colour: Code;
  words: Record<string, Code>;
  properties: Record<"title" | "author" | "year" | "month" | "day", Code>;
  titleSheet?: TitleView;
  front?: { frame: Frame; blocks: Block[]; parts: PartView[] };
  positions: PositionView[];
  back?: {
    frame: Frame;
    parts: PartView[];
    signatures?: { anchor: Code; bookmark: Code; facts: TitleView["facts"]; author: Code };
  };
  hasFigures: boolean;
  /** The keys of the assets that it shows. */
  assets: string[];
  attachments: AttachmentEntry[];
}

/** The positions, each with all that it brings to the document. */
export function place(markup: Markup, record: StatikRecord, options: RenderOptions): Placed[] {
  const { lang, form } = record.document;
  const chapters = new Map(
    record.project.chapters?.flatMap((chapter) => chapter.positions.map((pos) => [pos, chapter] as const)),
  );
  const changed = new Map(record.addendum?.changes.map(({ pos, marked }) => [pos, marked]));
  const fresh = new Map(Object.entries(options.highlight ?? {}));
  const positions = record.positions.filter(({ pos }) => options.only?.includes(pos) ?? true);
  const referred = referredIds({ ...record, positions });
  return positions.map((position, index) => {
    const { pos } = position;
    const chapter = chapters.get(pos);
    const content = positionContent(markup, position, {
      lang,
      form,
      format: record.format,
      depth: chapter ? 2 : 1,
      referred: [...(referred.get(pos) ?? [])],
      changed: changed.get(pos) ?? [],
      fresh: fresh.get(pos) ?? [],
      frameLabels: frameLabelsFor(position, record),
      markSteps: options.markSteps ?? false,
      until: options.until,
    });
    return {
      ...content,
      position,
      chapter,
      opensChapter: index === 0 || chapters.get(positions[index - 1]!.pos) !== chapter,
    };
  });
}

type Heading = Pick<Position, "pos" | "title" | "revision" | "reprint" | "head"> & { checksum?: string };

function positionView(
  writer: Writer,
  record: StatikRecord,
  position: Heading,
  title: Inline,
  blocks: Block[],
  placed?: Placed,
): PositionView {
  const { markup } = writer;
  const { pos, revision, checksum, reprint, head } = position;
  const label = `${writer.words.pos} ${pos}`;
  const subject = `${label} ${writer.plain(position.title)}`;
  const chapter: RecordText | undefined = placed?.chapter?.title;
  return {
    key: safeName(pos),
    frame: frameOf(writer, record, { start: anchorOf(pos), prefix: pos, subject, revision, checksum, reprint, head }),
    label: writer.string(label).code,
    title: title.code,
    bookmark: markup.bare(subject),
    bookmarkLevel: markup.token(chapter === undefined ? 1 : 2),
    chapter: writer.text(head ? head.chapter : chapter)?.code ?? markup.none,
    chapterBookmark: chapter !== undefined && placed?.opensChapter ? markup.bare(writer.plain(chapter)) : markup.none,
    blocks,
    after: [],
  };
}

/** The revision that a Nachtrag stands for. */
function ownRevision({ addendum, revisions, project }: StatikRecord): Position["revision"] {
  return (
    addendum &&
    (revisions?.find(({ index }) => index === addendum.index) ?? { index: addendum.index, date: project.date })
  );
}

function factsOf(writer: Writer, facts: [label: string, value: string | undefined][]): TitleView["facts"] {
  return facts.flatMap(([label, value]) =>
    value ? [{ label: writer.markup.text(label), value: writer.string(value).code }] : [],
  );
}

/** "b vom 02.03.2026", and whether that is a draft or a reprint. */
function indexOf({ words, lang }: Writer, record: StatikRecord): string | undefined {
  const revision = record.revisions?.at(-1);
  if (!revision) return undefined;
  const { index, date } = revision;
  if (isDraft(revision)) return `${index} (${words.draft})`;
  const isReprint =
    isSetAnew(record, revision) || record.positions.some((item) => item.reprint && item.revision?.index === index);
  return `${index} ${words.dated} ${localDate(date, lang)}${isReprint ? ` (${words.reprint})` : ""}`;
}

function titleView(writer: Writer, record: StatikRecord, failure: Block[]): TitleView {
  const { markup, words } = writer;
  const { project, addendum, document, version, seal } = record;
  const sum = seal === undefined ? "" : ` · ${words.checksum} ${inFours(seal)}`;
  return {
    kind: writer.string(addendum ? `${words.addendum} ${addendum.index}` : words.document).code,
    subtitle: addendum ? markup.text(words.addendumTo) : markup.none,
    title: writer.text(project.title).code,
    logo: project.logo === undefined ? markup.none : markup.token(safeName(project.logo)),
    facts: factsOf(writer, [
      [words.client, project.client],
      [words.site, project.site],
      [words.author, project.author],
      [words.number, project.number],
      [words.date, localDate(ownRevision(record)?.date ?? project.date, writer.lang)],
      [words.index, indexOf(writer, record)],
      [words.base, addendum?.base],
    ]),
    blocks: failure,
    imprint: writer.string(`${words.file} ${document.name}.pdf · ${words.program} nachweis ${version}${sum}`).code,
  };
}

/** The title sheet and the parts before and after the positions. */
function surround(
  writer: Writer,
  record: StatikRecord,
  placed: Placed[],
  positions: PositionView[],
): Pick<DocumentView, "titleSheet" | "front" | "back"> {
  const { markup, words } = writer;
  const { project, addendum } = record;
  const wanted = (name: string): boolean => !record.document.omit.includes(name as DocumentPart);
  const present = (makers: Partial<Record<PartName, () => Block[]>>): [PartName, Block[]][] =>
    Object.entries(makers)
      .filter(([name]) => wanted(name))
      .map(([name, make]): [PartName, Block[]] => [name as PartName, make()])
      .filter(([, blocks]) => blocks.length > 0);
  const view = ([name, blocks]: [PartName, Block[]]): PartView => ({
    anchor: markup.anchor(partAnchor(name)),
    title: markup.text(words[name]),
    bookmark: markup.bare(words[name]),
    blocks,
  });
  const front = present({
    revisions: () => parts.revisionBlocks(writer, record),
    changes: () => (addendum ? parts.changeBlocks(writer, addendum) : []),
    remarks: () => (project.remarks ?? []).map((remark) => ({ kind: "prose", text: writer.text(remark).code })),
    sources: () => parts.sourceBlocks(writer, record),
  });
  const back = present({
    overview: () => overviewBlocks(writer, record, placed),
    symbols: () =>
      symbolBlocks(
        writer,
        placed.flatMap(({ symbols }) => symbols),
      ),
  });
  const backNames = [...back.map(([name]) => name), ...(wanted("signatures") ? ["signatures" as const] : [])];
  if (wanted("contents")) {
    front.unshift([
      "contents",
      parts.contentsBlocks(
        writer,
        record,
        front.map(([name]) => name),
        placed,
        backNames,
      ),
    ]);
  }
  const titled = wanted("title") || addendum !== undefined;
  const alone =
    !titled && positions.length === 1 && front.every(([name]) => name === "sources" || name === "revisions");
  if (alone) positions[0]!.after = front.splice(0).map(view);
  const failure = [...parts.failureBlocks(writer, placed), ...openPointsNotice(writer, placed)];
  const notice = titled || alone ? [] : failure;
  const frame = (start: string, prefix?: string): Frame =>
    frameOf(writer, record, {
      start,
      prefix,
      subject: addendum ? `${words.addendum} ${addendum.index}` : words.document,
      revision: ownRevision(record),
    });
  const signatures = {
    anchor: markup.anchor(partAnchor("signatures")),
    bookmark: markup.bare(words.signatures),
    author: writer.text(project.author)?.code ?? markup.none,
    facts: factsOf(writer, [
      [words.project, writer.plain(project.title)],
      [words.number, project.number],
      [words.positionsCount, String(placed.length)],
    ]),
  };
  return {
    ...(titled && { titleSheet: titleView(writer, record, failure) }),
    ...(front.length + notice.length > 0 && { front: { frame: frame(FRONT), blocks: notice, parts: front.map(view) } }),
    ...(backNames.length > 0 && {
      back: { frame: frame(BACK, words.appendix), parts: back.map(view), ...(wanted("signatures") && { signatures }) },
    }),
  };
}

export function documentView(markup: Markup, record: StatikRecord, options: RenderOptions): DocumentView {
  const { project, document, addendum } = record;
  const writer = new Writer(markup, document.lang);
  const placed = place(markup, record, options);
  const positions = placed.map((item) => positionView(writer, record, item.position, item.title, item.blocks, item));
  for (const { pos, title, status } of options.only ? [] : (addendum?.changes ?? [])) {
    if (status !== "removed") continue;
    const note: Block = { ...noteBlock(writer, "note", writer.words.removedNote), changed: true };
    positions.push(
      positionView(writer, record, { pos, title, revision: ownRevision(record) }, writer.text(title), [note]),
    );
  }
  const around = options.only ? {} : surround(writer, record, placed, positions);
  const [year = 1970, month = 1, day = 1] = project.date.split("-").map((part) => Number(part) || 1);
  const logo = around.titleSheet && project.logo !== undefined ? [project.logo] : [];
  return {
    lang: markup.token(document.lang === "en" ? "en" : "de"),
    colour: markup.token(document.colour === true),
    words: Object.fromEntries(Object.entries(writer.words).map(([key, word]) => [key, markup.text(word)])),
    properties: {
      title: markup.bare(writer.plain(project.title)),
      author: markup.bare(writer.plain(project.author ?? "")),
      year: markup.token(year),
      month: markup.token(month),
      day: markup.token(day),
    },
    ...around,
    positions,
    hasFigures: placed.some(({ hasFigures }) => hasFigures),
    attachments: placed.flatMap(({ attachments }) => attachments),
    assets: [...new Set([...logo, ...placed.flatMap(({ images }) => images)])],
  };
}
