import { memoised } from "../../base/memoised.ts";
import type { LargeSign, Notation, Operator, SymbolParts } from "../../formula/notation.ts";
import { append, unnested } from "../../formula/to-notation.ts";
import type { Digits, Language } from "../../record/types.ts";
import { textWidth } from "./widths.ts";
import { WORDS } from "./words.ts";

export type BracketShape = "round" | "square" | "curly" | "abs" | "ceil" | "floor";

/** `Notation` in one language, with the pieces that breaking a line adds. */
export type Maths =
  | ({ type: "symbol" } & SymbolParts)
  /** A number with its unit. `compound` is one with a unit, sign or power of ten. `width` spares measuring its text. */
  | { type: "number"; text: string; compound: boolean; result?: boolean; width?: number }
  | { type: "operator"; operator: Operator | "⇒" | "/" | "^" }
  | { type: "sign" }
  | { type: "separator"; mark: ";" | "," | ":" }
  | { type: "function"; name: string }
  | { type: "word"; text: string }
  | { type: "sum" }
  | { type: "large"; sign: LargeSign; below?: Maths; above?: Maths }
  | { type: "differential" }
  | { type: "row"; items: Maths[] }
  | { type: "fraction"; numerator: Maths; denominator: Maths }
  | { type: "power"; base: Maths; exponent: Maths }
  | { type: "root"; body: Maths; degree?: number }
  | { type: "brackets"; shape: BracketShape; body: Maths }
  /** One of a pair of brackets that stand on different lines. */
  | { type: "fence"; shape: BracketShape; side: "open" | "close"; tall: boolean }
  | { type: "cases"; rows: { value: Maths; condition: Maths }[] }
  | { type: "governing"; body: Maths }
  /** As wide as `like`, or a fixed indent. */
  | { type: "space"; like?: Maths };

export const row = (...items: Maths[]): Maths => ({ type: "row", items: unnested(items) });
export const bracketed = (body: Maths): Maths => ({ type: "brackets", shape: "round", body });
export const SLASH: Maths = { type: "operator", operator: "/" };

const RAISED: Record<string, string> = Object.fromEntries([..."-0123456789"].map((c, i) => [c, "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"[i]!]));

const UNSIGNED = /^\d+(?:\.\d+)?$/;

/** "-853.3e6" as "−853,3·10⁶". */
export function localDigits(digits: Digits, lang: Language): string {
  if (UNSIGNED.test(digits)) return lang === "de" ? digits.replace(".", ",") : digits;
  const match = /^([-+]?\d*\.?\d+)(?:e\+?(-?\d+))?$/.exec(digits);
  if (!match) return digits;
  const mantissa = match[1]!.replace("-", "−").replace(".", lang === "de" ? "," : ".");
  return match[2] === undefined ? mantissa : `${mantissa}·10${match[2].replace(/./g, (c) => RAISED[c]!)}`;
}

export function withUnit(number: string, unit: string, space = " "): string {
  return unit === "" || unit === "°" ? number + unit : number + space + unit;
}

/** A fraction on one line, with the brackets that it then needs. */
export function slashed(numerator: Maths, denominator: Maths): Maths {
  const guarded = (part: Maths): Maths => (standsAlone(part) ? part : bracketed(part));
  return row(guarded(numerator), SLASH, guarded(denominator));
}

/** A stacked fraction in a limit would be too small to read. */
function flattened(limit: Maths): Maths {
  return limit.type === "fraction" ? slashed(limit.numerator, limit.denominator) : limit;
}

/** "(1; 2; 3) m" for a bracket of numbers that all have one unit, apart from plain factors. */
export function unitOutside(brackets: Notation): Notation {
  const units = new Set<string>();
  const bare = (part: Notation): Notation => {
    if (part.type === "row") return { ...part, items: part.items.map(bare) };
    if (part.type === "brackets") return { ...part, body: bare(part.body) };
    if (part.type !== "number" || part.unit === "") return part;
    units.add(part.unit);
    return { ...part, unit: "" };
  };
  const numbers = bare(brackets);
  const [unit] = units;
  if (unit === undefined || units.size > 1 || !/^\p{L}/u.test(unit)) return brackets;
  return { type: "row", items: [numbers, { type: "number", digits: "", unit }] };
}

export function standsAlone(maths: Maths): boolean {
  if (maths.type === "row") return maths.items.length === 1 && standsAlone(maths.items[0]!);
  return maths.type === "symbol" || maths.type === "brackets" || (maths.type === "number" && !maths.compound);
}

/** By unit and digits. An operand stands in many lines, and as the same text it is measured and escaped once. */
const numbersIn = (lang: Language): ((unit: string) => (digits: Digits) => Maths) =>
  memoised((unit) =>
    memoised((digits): Maths => {
      const text = withUnit(localDigits(digits, lang), unit);
      return { type: "number", text, compound: unit !== "" || !/^[\d.,]+$/.test(text), width: textWidth(text) };
    }),
  );
const NUMBERS = { de: numbersIn("de"), en: numbersIn("en") };

export function localise(notation: Notation, lang: Language, resolvedLater: boolean = false): Maths {
  const { type } = notation;
  if (type === "symbol" || type === "operator") return notation;
  if (type === "number") {
    const { digits, exponent, unit } = notation;
    return NUMBERS[lang](unit)(exponent === undefined ? digits : `${digits}e${exponent}`);
  }
  if (type !== "row") return localiseParts(notation, lang, resolvedLater);
  const items: Maths[] = [];
  for (let index = 0; index < notation.items.length; index++) {
    const item = notation.items[index]!;
    if (item.type === "operator" || item.type === "symbol") items.push(item);
    else append(items, localise(item, lang, resolvedLater));
  }
  return { type, items };
}

function localiseParts(
  notation: Exclude<Notation, { type: "number" | "row" }>,
  lang: Language,
  resolvedLater: boolean,
): Maths {
  const again = (part: Notation): Maths => localise(part, lang, resolvedLater);
  switch (notation.type) {
    case "separator":
      return { type: "separator", mark: lang === "de" ? ";" : "," };
    case "fraction":
      return { type: "fraction", numerator: again(notation.numerator), denominator: again(notation.denominator) };
    case "power": {
      const exponent = again(notation.exponent);
      const base = again(notation.base);
      // A stacked ⅔ in an exponent would be too small to read.
      const simple =
        exponent.type === "fraction" && standsAlone(exponent.numerator) && standsAlone(exponent.denominator);
      return { type: "power", base, exponent: simple ? slashed(exponent.numerator, exponent.denominator) : exponent };
    }
    case "large": {
      const { sign, below, above } = notation;
      const limit = (part: Notation | undefined): Maths | undefined => part && flattened(again(part));
      return { type: "large", sign, below: limit(below), above: limit(above) };
    }
    case "ellipsis":
      return { type: "number", text: "…", compound: false };
    case "governing": {
      const body = again(notation.body);
      // A line under a fraction would read as one more fraction bar. The next stage shows what governs.
      return isTall(body) && resolvedLater ? body : { type: "governing", body };
    }
    case "root":
      return { ...notation, body: again(notation.body) };
    case "brackets":
      return { type: "brackets", shape: notation.shape, body: again(notation.body) };
    case "cases":
      return {
        type: "cases",
        rows: notation.rows.map(({ value, condition }) => ({
          value: again(value),
          condition: condition
            ? row({ type: "word", text: WORDS[lang].for }, again(condition))
            : { type: "word", text: WORDS[lang].otherwise },
        })),
      };
    default:
      return notation;
  }
}

/** A symbol, or a number whose unit has no slash of its own. */
const isPlain = (part: Maths): boolean =>
  part.type === "symbol" || (part.type === "number" && !/[/·−]/.test(part.text));

function isProduct(part: Maths): boolean {
  if (part.type === "row") return part.items.every(isProduct);
  if (part.type === "operator") return part.operator === "·";
  return part.type === "symbol" || part.type === "number" || part.type === "power";
}

const endsTerm = (item: Maths): boolean =>
  item.type === "separator" || (item.type === "operator" && (item.operator === "+" || item.operator === "−"));

/** Writes a·b/c for each product over a plain divisor that is a whole term, and so needs no brackets. */
export function lowered(maths: Maths): Maths {
  if (maths.type === "fraction") {
    const { numerator, denominator } = maths;
    return isProduct(numerator) && isPlain(denominator) ? row(numerator, SLASH, denominator) : maths;
  }
  if (maths.type === "brackets" || maths.type === "governing") return { ...maths, body: lowered(maths.body) };
  if (maths.type !== "row") return maths;
  const { items } = maths;
  const low: Maths[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const { type } = item;
    const mayChange = type === "fraction" || type === "governing" || type === "row";
    const isTerm =
      mayChange &&
      (index === 0 || endsTerm(items[index - 1]!)) &&
      (index === items.length - 1 || endsTerm(items[index + 1]!));
    append(low, type === "brackets" || isTerm ? lowered(item) : item);
  }
  return { type: "row", items: low };
}

/** Whether it rises above a line of text by more than an exponent does. */
export function isTall(maths: Maths): boolean {
  switch (maths.type) {
    case "fraction":
    case "cases":
    case "large":
      return true;
    case "row":
      return maths.items.some(isTall);
    case "power":
      return isTall(maths.base);
    case "brackets":
    case "root":
    case "governing":
      return isTall(maths.body);
    default:
      return false;
  }
}
