/** Breaks a formula into rows: at "=", then at operators, then inside brackets, fractions and roots. */
import type { FormulaRow } from "../markup.ts";
import { bracketed, isTall, row, SLASH, slashed, standsAlone, type Maths } from "./maths.ts";
import { mathsHeight, mathsWidth, widthOf } from "./widths.ts";

/** What stays on one row. */
interface Piece {
  items: Maths[];
  /** Of a break before it. */
  cost: number;
}

/** A row with its estimated size in mm. */
export interface SizedRow extends FormulaRow {
  width: number;
  height: number;
}

/** Most rows are tried and dropped, so their items are put together only when they are asked for. */
class Row implements SizedRow {
  declare readonly items: Maths[];
  declare width: number;
  declare height: number;
  declare narrowTo: number | undefined;

  constructor(items: Maths[], width: number, height: number) {
    this.items = items;
    this.width = width;
    this.height = height;
    this.narrowTo = undefined;
  }

  get maths(): Maths {
    return row(...this.items);
  }
}

export const sized = (maths: Maths): SizedRow => ({ maths, width: mathsWidth(maths), height: mathsHeight(maths) });

const NEVER = Infinity;
const COSTS: Record<string, number> = { "+": 10, "−": 10, "·": 28, "/": 14, "^": 40, "∧": 0, "∨": 0 };
const COST_OF_RELATION = 4;
const COST_OF_DEPTH = 14;
const COST_OF_EMPTY_ROW = 60;
/** Kept free beside an unbroken part for the operator and brackets that cling to it, in mm. */
const CLEARANCE = 14;
/** A left side wider than this is not worth aligning under. */
const WIDEST_ALIGNED = 28;
const INDENT: Maths = { type: "space" };
const JOINTS: Record<"=" | "⇒", Maths> = {
  "=": { type: "operator", operator: "=" },
  "⇒": { type: "operator", operator: "⇒" },
};

const whole = (maths: Maths): Piece[] => [{ items: [maths], cost: NEVER }];
const integer = (value: number): Maths => ({ type: "number", text: String(value), compound: false });

function split(maths: Maths, limit: number, depth: number): Piece[] {
  if (maths.type === "row") return splitRow(maths.items, limit, depth);
  if (mathsWidth(maths) <= limit) return whole(maths);
  switch (maths.type) {
    case "brackets": {
      const fence = { type: "fence", shape: maths.shape, tall: isTall(maths.body) } as const;
      const inner = split(maths.body, limit - 4, depth + 1);
      return [...whole({ ...fence, side: "open" }), ...inner, ...whole({ ...fence, side: "close" })];
    }
    case "fraction":
      return split(slashed(maths.numerator, maths.denominator), limit, depth);
    case "root": {
      const base = maths.body.type === "brackets" ? maths.body : bracketed(maths.body);
      // A negative number has a cube root, but a calculator refuses its power of 1/3.
      if (maths.degree) return splitRow([{ type: "function", name: "cbrt" }, base], limit, depth);
      return splitPower(base, row(integer(1), SLASH, integer(2)), limit, depth);
    }
    case "power":
      return splitPower(standsAlone(maths.base) ? maths.base : bracketed(maths.base), maths.exponent, limit, depth);
    case "governing":
      return split(maths.body, limit, depth).map(({ items, cost }) => ({
        items: items.map((body): Maths =>
          body.type === "operator" || body.type === "separator" ? body : { type: "governing", body },
        ),
        cost,
      }));
    case "cases": {
      const items = maths.rows.flatMap(({ value, condition }): Maths[] => [
        { type: "separator", mark: ";" },
        value,
        condition,
      ]);
      return split({ type: "brackets", shape: "curly", body: row(...items.slice(1)) }, 0.99 * limit, depth);
    }
    default:
      return whole(maths);
  }
}

function splitPower(base: Maths, exponent: Maths, limit: number, depth: number): Piece[] {
  if (mathsWidth(exponent) > limit / 2) {
    return splitRow([base, { type: "operator", operator: "^" }, bracketed(exponent)], limit, depth + 1);
  }
  const pieces = split(base, limit - mathsWidth(exponent), depth);
  const { items } = pieces.at(-1)!;
  items.push({ type: "power", base: items.pop()!, exponent });
  return pieces;
}

function splitRow(items: Maths[], limit: number, depth: number): Piece[] {
  const among = items.some((item) => item.type === "operator" && item.operator === "·");
  const all: Piece[] = [];
  let before: Maths | undefined;
  for (const item of items) {
    // Without its bar, a fraction among other factors needs brackets to show where it ends.
    const loose = among && item.type === "fraction" && mathsWidth(item) > limit;
    const pieces = split(loose ? bracketed(item) : item, limit, depth);
    let cost = NEVER;
    if (item.type === "operator") cost = COSTS[item.operator] ?? COST_OF_RELATION;
    else if (before?.type === "separator") cost = -COST_OF_DEPTH;
    else if (item.type === "word") cost = COST_OF_RELATION;
    if (before && pieces[0]) pieces[0].cost = cost + depth * COST_OF_DEPTH;
    for (const piece of pieces) all.push(piece);
    before = item;
  }
  return all;
}

/** Fills rows from `start` on; each further one begins with `indent`. */
function fill(start: Maths[], stage: Maths, indent: Maths[], limit: number): Row[] {
  const pieces: Piece[] = [];
  for (const piece of split(stage, limit - widthOf(indent) - CLEARANCE, 0)) {
    if (piece.cost === NEVER && pieces.length > 0) pieces.at(-1)!.items.push(...piece.items);
    else pieces.push(piece);
  }
  const rows: Row[] = [];
  for (let from = 0; from < pieces.length;) {
    const lead = from === 0 ? start : indent;
    let end = from + 1;
    let least = NEVER;
    let used = widthOf(lead);
    for (let next = from + 1; next <= pieces.length; next++) {
      used += widthOf(pieces[next - 1]!.items);
      if (used > limit) break;
      const cost = next === pieces.length ? -NEVER : pieces[next]!.cost + COST_OF_EMPTY_ROW * (1 - used / limit);
      if (cost > least) continue;
      end = next;
      least = cost;
    }
    const items = lead.concat(...pieces.slice(from, end).map((piece) => piece.items));
    rows.push(new Row(items, widthOf(items), mathsHeight({ type: "row", items })));
    from = end;
  }
  return rows;
}

/**
 * @param stages What `joint` stands between. The last one may follow a broken stage on its row if it is a result.
 * @param limit The width of a row in mm.
 */
export function breakFormula(stages: Maths[], joint: "=" | "⇒", limit: number): SizedRow[] {
  return breakSized(stages.map(sized), joint, limit);
}

/** The same for stages that are measured once and broken for several widths. */
export function breakSized(stages: SizedRow[], joint: "=" | "⇒", limit: number): SizedRow[] {
  if (!stages[0]) return [];
  const { maths: first, width: firstWidth, height: firstHeight } = stages[0];
  const sign = JOINTS[joint];
  const signWidth = mathsWidth(sign);
  const aligned = joint === "=" && stages.length > 1 && firstWidth <= WIDEST_ALIGNED;
  const margin: Maths = aligned ? { type: "space", like: first } : INDENT;
  const rows =
    firstWidth <= limit ? [new Row([first], firstWidth, firstHeight)] : fill([], first, [INDENT, INDENT], limit);
  let unbroken = rows.length === 1;
  for (let index = 1; index < stages.length; index++) {
    const { maths: stage, width, height } = stages[index]!;
    const last = rows.at(-1)!;
    const result = joint === "=" && index === stages.length - 1;
    // After a brace of cases, "=" would read as part of the middle condition.
    const free = stages[index - 1]!.maths.type !== "cases";
    const continued = last.width + signWidth + width;
    if (free && (unbroken || result) && continued <= limit) {
      last.items.push(sign, stage);
      last.width = continued;
      last.height = Math.max(last.height, height);
      continue;
    }
    const opening = aligned && index === 1;
    const alone = (aligned ? firstWidth : mathsWidth(INDENT)) + signWidth + width;
    unbroken = !opening && alone <= limit;
    if (opening) rows.splice(0, 1, ...fill([first, sign], stage, [margin, INDENT], limit));
    else if (unbroken) rows.push(new Row([margin, sign, stage], alone, height));
    else rows.push(...fill([margin, sign], stage, [margin, INDENT], limit));
  }
  for (let index = 0; index < rows.length; index++) {
    if (rows[index]!.width > limit) rows[index]!.narrowTo = Math.floor(limit);
  }
  return rows;
}
