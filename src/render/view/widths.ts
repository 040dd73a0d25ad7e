/** Estimated widths in mm at 10 pt, after Computer Modern, the wider of the two back ends' fonts. */
import { memoisedByObject } from "../../base/memoised.ts";
import type { SymbolParts } from "../../formula/notation.ts";
import type { Maths } from "./maths.ts";

export const TYPE_AREA = 170;
const EM = 3.53;
const SCRIPT = 0.78;
export const BOLD = 1.15;

/** By code point. Those beyond are signs, and an em wide. */
const CHARACTERS = new Float64Array(0x2100 + 1).fill(0.76 * EM);
for (const [characters, width] of [
  ["\u200b\u00ad", 0],
  ["il.,:;!'|[]·", 0.28],
  [" \u00a0fjI-", 0.34],
  ["rst()²³¹⁰⁴⁵⁶⁷⁸⁹", 0.4],
  ["cez°", 0.45],
  ['0123456789aogäöß/"?*J{}\\–', 0.5],
  ["bdhknpquvxyüS$", 0.56],
  ["mM%@", 0.88],
  ["W—‰…", 1.1],
] as const) {
  for (const character of characters) CHARACTERS[character.charCodeAt(0)] = width * EM;
}

export function textWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    width += code < CHARACTERS.length ? CHARACTERS[code]! : EM;
    if (code > 0xffff) index++;
  }
  return width;
}

const LINE = 3.4;

export function mathsHeight(maths: Maths): number {
  switch (maths.type) {
    case "operator":
    case "number":
    case "symbol":
      return LINE;
    case "row": {
      const { items } = maths;
      let height = LINE;
      for (let index = 0; index < items.length; index++) height = Math.max(height, mathsHeight(items[index]!));
      return height;
    }
    case "fraction":
      return mathsHeight(maths.numerator) + mathsHeight(maths.denominator) + 1;
    case "cases":
      return maths.rows.reduce((sum, { value }) => sum + mathsHeight(value) + 1.5, 0);
    case "large":
      return 3 * LINE;
    case "fence":
      return maths.tall ? 3 * LINE : LINE;
    case "power":
      return mathsHeight(maths.base);
    case "brackets":
    case "root":
    case "governing":
      return mathsHeight(maths.body);
    default:
      return LINE;
  }
}

const OPERATORS = new Map(Object.entries({ "·": 0.73, "/": 0.95, "+": 1.23, "−": 1.23, "⇒": 3.6 }));

const symbolWidth = memoisedByObject((symbol: SymbolParts): number => {
  const raised = textWidth(symbol.superscripts.join(",")) + symbol.primes * 0.4 * EM;
  const scripts = Math.max(textWidth(symbol.subscripts.join(",")), raised) * SCRIPT;
  const base = symbol.base > "\u0370" && symbol.base.length === 1 ? 0.62 * EM : textWidth(symbol.base) * 1.1;
  return base + scripts + (symbol.delta ? 0.9 * EM : 0.06 * EM);
});

export function widthOf(items: readonly Maths[]): number {
  let width = 0;
  for (let index = 0; index < items.length; index++) width += mathsWidth(items[index]!);
  return width;
}

export function mathsWidth(maths: Maths): number {
  switch (maths.type) {
    case "symbol":
      return symbolWidth(maths);
    case "number":
      return (maths.width ?? textWidth(maths.text)) * (maths.result ? BOLD : 1);
    case "operator":
      return EM * (OPERATORS.get(maths.operator) ?? 1.34);
    case "row":
      return widthOf(maths.items);
    case "sign":
      return 0.78 * EM;
    case "separator":
      return 0.8 * EM;
    case "function":
      return textWidth(maths.name) + 0.2 * EM;
    case "word":
      return textWidth(maths.text) + EM;
    case "sum":
      return 1.7 * EM;
    case "large": {
      const limits = Math.max(...[maths.below, maths.above].map((limit) => (limit ? mathsWidth(limit) * SCRIPT : 0)));
      return Math.max(1.9 * EM, limits) + 0.35 * EM;
    }
    case "differential":
      return 0.75 * EM;
    case "fraction":
      return Math.max(mathsWidth(maths.numerator), mathsWidth(maths.denominator)) + 0.25 * EM;
    case "power":
      return mathsWidth(maths.base) + mathsWidth(maths.exponent) * SCRIPT;
    case "root":
      return mathsWidth(maths.body) + 1.1 * EM;
    case "brackets":
      return mathsWidth(maths.body) + 1.4 * EM;
    case "fence":
      return (maths.tall ? 0.8 : 0.6) * EM;
    case "cases": {
      const widest = (part: "value" | "condition"): number => Math.max(...maths.rows.map((r) => mathsWidth(r[part])));
      return widest("value") + widest("condition") + 2.2 * EM;
    }
    case "governing":
      return mathsWidth(maths.body);
    case "space":
      return maths.like ? mathsWidth(maths.like) : 1.5 * EM;
  }
}
