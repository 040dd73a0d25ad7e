/** Displayed lines, broken into rows. */
import type { Line, Notation } from "../../formula/notation.ts";
import type { Code } from "../markup.ts";
import type { StepBlock } from "./blocks.ts";
import { breakFormula, breakSized, sized, type SizedRow } from "./breaking.ts";
import { heightOf, layOut, SMALL, type Broken } from "./line-layout.ts";
import { isTall, localise, lowered, row, type Maths } from "./maths.ts";
import type { Sheet } from "./sheet.ts";
import { textWidth } from "./widths.ts";
import type { Inline } from "./writer.ts";

const WIDEST_NUMBER = 30;
const BEFORE_NUMBER = 2;
export const REMARK_INDENT = 6;

const withoutZeros = (text: string): string => text.replace(/([.,]\d*?)0+(?!\d)/, "$1").replace(/[.,](?!\d)/, "");

/** As 2,5 m and 2,500 m are. */
function sameNumber(a: Maths, b: Maths): boolean {
  return a.type === "number" && b.type === "number" && withoutZeros(a.text) === withoutZeros(b.text);
}

/** Breaks a formula for a width in mm. */
type Breaker = (limit: number) => SizedRow[];

function equationBreaker(sheet: Sheet, line: Line, all: Maths[]): Breaker {
  const stages = all.slice(0, -1);
  const last = all.at(-1)!;
  const repeats = stages.length > 1 && sameNumber(stages.at(-1)!, last);
  if (repeats) stages.pop();
  const result: Maths =
    last.type === "number" && line.form === "equation"
      ? { type: "number", text: last.text, compound: last.compound, width: last.width, result: true }
      : last;
  stages.push(line.limit ? row(result, localise(line.limit, sheet.lang)) : result);
  const measured = stages.map(sized);
  return (limit) => {
    const rows = breakSized(measured, "=", limit);
    if (!line.hasSpareStage || repeats || sheet.long || rows.length === 1) return rows;
    const without = breakSized(measured.toSpliced(-2, 1), "=", limit);
    return without.length < rows.length ? without : rows;
  };
}

/** The stages with slashes for their fraction bars, if none is left then. */
function lowStages(stages: Maths[]): Maths[] | undefined {
  const low: Maths[] = [];
  for (const stage of stages) {
    const maths = lowered(stage);
    if (isTall(maths)) return undefined;
    low.push(maths);
  }
  return low;
}

/** A layout tries several widths, so all that does not depend on the width is done first. */
export function lineBreaker(sheet: Sheet, line: Line): Breaker {
  const stages = line.stages.map((stage, index) => localise(stage, sheet.lang, index < line.stages.length - 2));
  if (stages.length === 0) return () => [];
  if (line.form === "relation") return (limit) => breakFormula(stages, "⇒", limit);
  const stacked = equationBreaker(sheet, line, stages);
  // A check keeps its bar: action over resistance.
  if (line.form !== "equation" || line.limit || !stages.some(isTall)) return stacked;
  // A low stage has room for the underlines that a tall one goes without.
  const low = lowStages(line.mayUnderline ? line.stages.map((stage) => localise(stage, sheet.lang)) : stages);
  if (!low) return stacked;
  const slashed = equationBreaker(sheet, line, low);
  return (limit) => {
    const rows = stacked(limit);
    const lowRows = slashed(limit);
    return heightOf(lowRows) < heightOf(rows) ? lowRows : rows;
  };
}

export function remarkRows(sheet: Sheet, word: string, remarks: Notation[], limit: number): SizedRow[] {
  if (remarks.length === 0) return [];
  const items = remarks.flatMap((remark): Maths[] => [{ type: "separator", mark: ";" }, localise(remark, sheet.lang)]);
  return breakFormula([row({ type: "word", text: word }, ...items.slice(1))], "=", limit);
}

/** @param breakAt Breaks the formula for a width in mm. */
export function stepBlock(
  sheet: Sheet,
  breakAt: (limit: number) => Broken,
  { caption, ref, number, verdict }: { caption?: Inline; ref?: Inline; number?: string; verdict?: Inline } = {},
): StepBlock {
  const { markup } = sheet;
  const width = SMALL * textWidth(number ?? "");
  const end = Math.min(WIDEST_NUMBER, width) + (verdict ? verdict.width + BEFORE_NUMBER : 0);
  const { rows, reasons = [], side } = layOut(breakAt, { caption, ref, end, framed: verdict !== undefined });
  const numbered: Code = number ? markup.text(number) : markup.none;
  return {
    kind: "step",
    text: caption?.code ?? markup.none,
    ref: ref?.code ?? markup.none,
    rows: markup.formula(rows),
    reasons: markup.formula(reasons),
    number: width > WIDEST_NUMBER ? markup.narrow(numbered, WIDEST_NUMBER) : numbered,
    side: side === undefined ? markup.none : markup.token(side),
  };
}

/** "label place: stage = stage", where each part may be missing. */
export function labelledRows(
  sheet: Sheet,
  label: string | undefined,
  stages: Notation[],
  limit: number,
  place?: Notation,
): SizedRow[] {
  const [first, ...rest] = stages.map((stage) => localise(stage, sheet.lang));
  const items: Maths[] = label === undefined ? [] : [{ type: "word", text: label }];
  if (place) items.push(localise(place, sheet.lang), { type: "separator", mark: ":" });
  if (first) items.push(first);
  return items.length > 0 ? breakFormula([row(...items), ...rest], "=", limit) : [];
}
