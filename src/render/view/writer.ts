import { memoised, memoisedByObject } from "../../base/memoised.ts";
import type { Notation } from "../../formula/notation.ts";
import { presentSymbol } from "../../formula/present.ts";
import { splitPrinted } from "../../quantity/quantity.ts";
import { CITATION, phraseIn } from "../../record/text.ts";
import type { Digits, FrameEntry, Language, Origin, RecordText, Span } from "../../record/types.ts";
import type { Code, Markup, Style } from "../markup.ts";
import { anchorOf, sourceAnchor } from "./anchors.ts";
import { resultText } from "./frame-origin.ts";
import { FRAME_WORDS } from "./frame-words.ts";
import { isTall, localDigits, localise, withUnit } from "./maths.ts";
import { BOLD, mathsWidth, textWidth } from "./widths.ts";
import { WORDS, type Words } from "./words.ts";

/** A piece of a line, with what a table needs to make room for it, in mm. */
export interface Inline {
  code: Code;
  width: number;
  /** Of its widest word. */
  least: number;
  /** It holds a line break or a fraction. */
  tall?: boolean;
}

export type Piece = Inline | string | undefined | false;

/** The position that a text stands in. */
export interface Home {
  pos: string;
  numbers: Map<string, string>;
  frames?: FrameEntry[];
  /** Of frames elsewhere, by their anchors. */
  frameLabels?: Record<string, RecordText>;
}

/** A wider word may break anywhere, and wider maths within a text is set smaller. */
export const WIDEST_WORD = 58;
const NO_BREAK = "\u00a0";
const SCALES: Partial<Record<Style, number>> = { bold: BOLD, passed: BOLD, failed: BOLD, aside: 0.9, tiny: 0.75 };

function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[ \t]+/g, " ")
    .replace(/ ?\n ?/g, "\n");
}

const onOneLine = memoised((text) => tidy(text).replace(/\s+/g, " ").trim());

function measured(text: string, widestWord: number): { breakable: string; width: number; least: number } {
  let least = 0;
  const breakable = tidy(text).replace(/[^ \n]+/g, (word) => {
    const width = textWidth(word);
    least = Math.max(least, width > widestWord ? widestWord / 3 : width);
    return width > widestWord ? [...word].join("\u200b") : word;
  });
  return { breakable, width: textWidth(breakable), least };
}

function inlineOf(markup: Markup, text: string, widestWord: number): Inline {
  const { breakable, width, least } = measured(text, widestWord);
  return { code: markup.text(breakable), width, least, tall: breakable.includes("\n") };
}

/** Captions and references come again and again. */
const knownIn = memoisedByObject((markup: Markup) => ({
  string: memoised((text) => inlineOf(markup, text, WIDEST_WORD)),
  ref: memoised((ref) => {
    const writer = new Writer(markup, "de");
    const cited = (number: string): Inline => writer.link(sourceAnchor(Number(number)), `/${number}/`);
    return writer.join(ref.split(CITATION).map((part, index) => (index % 2 ? cited(part) : part)));
  }),
}));

/** A section number without its position, so that it does not look like an equation's. */
export const sectionNumber = (number: string, pos: string): string =>
  number.startsWith(`${pos}.`) ? number.slice(pos.length + 1) : number;

/** Turns a record's texts and numbers into one back end's code, in one language. */
export class Writer {
  readonly markup: Markup;
  readonly lang: Language;
  readonly words: Words;
  private readonly home: Home | undefined;
  private readonly known: Record<"string" | "ref", (text: string) => Inline>;

  constructor(markup: Markup, lang: Language, home?: Home) {
    this.markup = markup;
    this.lang = lang;
    this.words = WORDS[lang];
    this.home = home;
    this.known = knownIn(markup);
  }

  /** Plain text. */
  string(text: string, widestWord: number = WIDEST_WORD): Inline {
    return widestWord === WIDEST_WORD ? this.known.string(text) : inlineOf(this.markup, text, widestWord);
  }

  join(pieces: Piece[], separator: string = ""): Inline {
    if (pieces.length === 1 && typeof pieces[0] === "object") return pieces[0];
    const parts: Inline[] = [];
    let pending = "";
    let isFirst = true;
    for (const piece of pieces) {
      if (!piece) continue;
      if (!isFirst) pending += separator;
      isFirst = false;
      if (typeof piece === "string") pending += piece;
      else {
        if (pending) parts.push(this.string(pending));
        parts.push(piece);
        pending = "";
      }
    }
    if (pending || parts.length === 0) parts.push(this.string(pending));
    const joined = { code: this.markup.join(parts.map(({ code }) => code)), width: 0, least: 0, tall: false };
    for (const { width, least, tall } of parts) {
      joined.width += width;
      joined.least = Math.max(joined.least, least);
      if (tall) joined.tall = true;
    }
    return joined;
  }

  style(style: Style, ...pieces: Piece[]): Inline {
    const { code, width, least, tall } = this.join(pieces);
    const scale = SCALES[style] ?? 1;
    return { code: this.markup.style(style, code), width: width * scale, least: least * scale, tall };
  }

  link(anchor: string, ...pieces: Piece[]): Inline {
    const body = this.join(pieces);
    return { ...body, code: this.markup.link(anchor, body.code) };
  }

  /** Something that cannot break, such as a page number. */
  fixed(code: Code, width: number): Inline {
    if (width <= WIDEST_WORD) return { code, width, least: width };
    return { code: this.markup.narrow(code, WIDEST_WORD), width: WIDEST_WORD, least: WIDEST_WORD };
  }

  notation(notation: Notation): Inline {
    const maths = localise(notation, this.lang);
    const { code, width, least } = this.fixed(this.markup.maths(maths), mathsWidth(maths));
    return { code, width, least, tall: isTall(maths) };
  }

  symbol(name: string): Inline {
    return this.notation(presentSymbol(name));
  }

  digits(digits: Digits): string {
    return localDigits(digits, this.lang);
  }

  quantity(printed: string): string {
    const [digits, unit] = splitPrinted(printed);
    return withUnit(this.digits(digits), unit, NO_BREAK);
  }

  /** As written, with each "/16/" linked to its source. */
  ref(ref: string | undefined): Inline | undefined {
    return ref ? this.known.ref(ref) : undefined;
  }

  text(text: RecordText): Inline;
  text(text: RecordText | undefined): Inline | undefined;
  text(text: RecordText | undefined): Inline | undefined {
    if (text === undefined) return undefined;
    const phrase = phraseIn(text, this.lang);
    return typeof phrase === "string" ? this.string(phrase.trim()) : this.join(phrase.map((span) => this.span(span)));
  }

  /** A text on one line and without markup, as a bookmark or a running title has it. */
  plain(text: RecordText): string {
    const spell = (span: Span): string => {
      if (typeof span === "string") return span;
      if ("quantity" in span) return this.quantity(span.quantity);
      return "see" in span ? this.see(span) : Object.values(span).join("");
    };
    const phrase = phraseIn(text, this.lang);
    return onOneLine(typeof phrase === "string" ? phrase : phrase.map(spell).join(""));
  }

  /** @param taker The id of the entry that takes the value. */
  origin(origin: Origin, taker: string): Inline {
    const { words } = this;
    if ("file" in origin) return this.string(`${words.from} ${origin.file}, ${words.row}${NO_BREAK}${origin.row}`);
    if (origin.element !== undefined) {
      const list = this.origin({ ...origin, element: undefined }, taker);
      return this.join([list, `${words.row}${NO_BREAK}${origin.element}`], ", ");
    }
    const pos = origin.pos ?? this.home?.pos ?? "";
    const number = pos === this.home?.pos ? this.home.numbers.get(origin.id) : undefined;
    const anchor = anchorOf(pos, origin.id);
    if (origin.result) {
      const frames = pos === this.home?.pos ? (this.home.frames ?? []) : [];
      const label = frames.find(({ id }) => id === origin.id)?.label ?? this.home?.frameLabels?.[anchor];
      const parts = [
        pos !== this.home?.pos && `${words.pos}${NO_BREAK}${pos}`,
        this.text(label) ?? FRAME_WORDS[this.lang].frame,
        frames.length > 1 && number && `${words.table}${NO_BREAK}${number}`,
        resultText(origin.result, this.lang),
      ];
      return this.link(anchor, `${words.from} `, this.join(parts, ", "));
    }
    if (number) return this.link(anchor, `${words.from} ${words.equation}${NO_BREAK}(${number})`);
    if (pos !== this.home?.pos) {
      return this.link(anchor, `${words.from} ${words.pos}${NO_BREAK}${pos}, `, this.entryName(origin.id));
    }
    // A name in a scope around the taker needs no path.
    const scope = origin.id.slice(0, origin.id.lastIndexOf("/") + 1);
    const name = taker.startsWith(scope) ? origin.id.slice(scope.length) : origin.id;
    if (taker.endsWith(`/${name}`)) return this.link(anchor, words.asAbove);
    return this.link(anchor, `${words.from} `, this.entryName(name));
  }

  /** An id ends in a symbol if its entry has one. */
  private entryName(id: string): Inline {
    const path = id.split("/");
    const name = path.pop() ?? "";
    return this.join([...path, /^[A-Za-z][\w']*$/.test(name) ? this.symbol(name) : name], ", ");
  }

  private span(span: Span): Piece {
    if (typeof span === "string") return span;
    if ("bold" in span) return this.style("bold", span.bold);
    if ("italic" in span) return this.style("italic", span.italic);
    if ("symbol" in span) return this.symbol(span.symbol);
    if ("quantity" in span) return this.quantity(span.quantity);
    if ("cite" in span) return this.ref(span.cite);
    const { pos = this.home?.pos ?? "", id } = span.see;
    if (span.is !== "input" || id === undefined) return this.link(anchorOf(pos, id), this.see(span));
    const position = pos !== this.home?.pos && ` (${this.words.pos}${NO_BREAK}${pos})`;
    return this.link(anchorOf(pos, id), this.entryName(id), position);
  }

  private see({ see, is, number: kept }: Extract<Span, { see: unknown }>): string {
    const { words, home } = this;
    const pos = see.pos ?? home?.pos ?? "";
    const position = `${words.pos}${NO_BREAK}${pos}`;
    if (is === "position" || see.id === undefined) return position;
    const number = (pos === home?.pos ? home.numbers.get(see.id) : undefined) ?? kept;
    const elsewhere = pos === home?.pos ? "" : `${position}, `;
    if (number === undefined || is === "input") return elsewhere + see.id;
    if (is === "section") return `${elsewhere}${words.section}${NO_BREAK}${sectionNumber(number, pos)}`;
    return `${words[is]}${NO_BREAK}${is === "equation" ? `(${number})` : number}`;
  }
}
