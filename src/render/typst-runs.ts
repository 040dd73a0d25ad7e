/** Typst lays out each number and operator by itself, and keeps each. One string of them looks the same and costs less. */
import type { Maths } from "./view/maths.ts";

export interface TextRun {
  type: "run";
  text: string;
}

/** The font's space of 4/18 em, which is what Typst sets around an operator. It has none to match a relation's. */
const MEDIUM = "\u205f";
const SIGNS = new Map(
  Object.entries({ "·": "⋅", "+": "+", "−": "−" }).map(([operator, sign]) => [operator, MEDIUM + sign + MEDIUM]),
);
/** Typst spaces these the same beside any string. */
const SPACED = new Set([...SIGNS.keys(), "=", "≤", "≥", "<", ">"]);
/** What asks for no space of its own beside an operator. */
const OPERANDS = new Set<Maths["type"] | undefined>(["symbol", "number", "fraction", "power", "root", "brackets"]);

/** Spares V8 its slow path for an index out of range. */
const at = (items: Maths[], index: number): Maths | undefined =>
  index >= 0 && index < items.length ? items[index] : undefined;
const figures = (item: Maths | undefined): string | undefined =>
  item?.type === "number" && !item.result ? item.text : undefined;
/** Typst keeps a space beside text, but not beside a single sign or bare digits. */
const padding = (text: string): string => (/^(?:[\d.]+|.)$/u.test(text) ? "" : " ");

/** Whether a number's neighbour on one side stays where it is if the number becomes part of a longer string. */
function isIndifferent(items: Maths[], index: number, side: 1 | -1): boolean {
  const next = at(items, index + side);
  if (next?.type !== "operator") return !next || next.type === "separator";
  return next.operator === "/" ? figures(at(items, index + 2 * side)) !== undefined : SPACED.has(next.operator);
}

/** The text of a number that may join a run. */
function freeNumber(items: Maths[], index: number): string | undefined {
  const text = figures(at(items, index));
  return text !== undefined && isIndifferent(items, index, -1) && isIndifferent(items, index, 1) ? text : undefined;
}

/** The text of an operator that stands beside at least one free number, if it may join their run. */
function spelt(items: Maths[], index: number, left: string | undefined, right: string | undefined): string | undefined {
  const item = items[index]!;
  if (item.type !== "operator") return undefined;
  if (item.operator === "/") return left && right ? `${padding(left)}/${padding(right)}` : undefined;
  const isBinary = OPERANDS.has(at(items, index - 1)?.type) && OPERANDS.has(at(items, index + 1)?.type);
  return isBinary ? SIGNS.get(item.operator) : undefined;
}

/** The items of a row at full size, with numbers and the operators beside them joined. */
export function withTextRuns(items: Maths[]): (Maths | TextRun)[] {
  const joined: (Maths | TextRun)[] = [];
  let left: string | undefined;
  let own = freeNumber(items, 0);
  let run: string | undefined;
  for (let index = 0; index < items.length; index++) {
    const right = freeNumber(items, index + 1);
    const text = own ?? ((left ?? right) ? spelt(items, index, left, right) : undefined);
    if (text === undefined || run === undefined) {
      joined.push(items[index]!);
      run = text;
    } else joined[joined.length - 1] = { type: "run", text: (run += text) };
    left = own;
    own = right;
  }
  return joined;
}
