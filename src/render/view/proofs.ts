/** What follows a line in the full form: the terms of a long sum, and the proofs of its ranges. */
import type { Line, Notation, ProofLine, ProofView, TermTable } from "../../formula/notation.ts";
import type { Block } from "./blocks.ts";
import { breakFormula, type SizedRow } from "./breaking.ts";
import { labelledRows, REMARK_INDENT, remarkRows, stepBlock } from "./lines.ts";
import { localise, unitOutside } from "./maths.ts";
import { elementBlocks, MOST_INPUT_ROWS, shownRows } from "./rows.ts";
import type { Sheet } from "./sheet.ts";

function termBlocks(sheet: Sheet, { columns, lists, constants, total }: TermTable): Block[] {
  const most = lists.some((name) => sheet.wholeLists.has(name)) ? Infinity : MOST_INPUT_ROWS;
  const shown = shownRows(
    columns.map(({ digits }) => digits),
    most,
  );
  const sum = stepBlock(sheet, (limit) => ({
    rows: breakFormula([localise(total, sheet.lang)], "=", limit),
    reasons: remarkRows(sheet, sheet.words.with, constants, limit - REMARK_INDENT),
  }));
  return [...elementBlocks(sheet, {}, columns, shown), sum];
}

function proofRows(sheet: Sheet, { label, count, place, stages }: ProofLine, limit: number): SizedRow[] {
  const words = label && [count, sheet.words[label]].filter((part) => part !== undefined).join(" ");
  return labelledRows(sheet, words, stages, limit - REMARK_INDENT, place);
}

const isRule = (line: ProofLine | undefined): boolean => line?.label === "simpson" || line?.label === "gauss";

/** A rule is named once for the pieces that use it, and a weighted sum of ordinates has its unit once. */
function condensed(lines: ProofLine[]): ProofLine[] {
  return lines.map((line, index) => {
    if (isRule(line) && lines[index - 2]?.label === line.label) return { ...line, label: undefined };
    const [product, ...rest] = line.stages;
    if (!isRule(lines[index - 1]) || product?.type !== "row" || product.items.at(-1)?.type !== "brackets") return line;
    return {
      ...line,
      stages: [{ ...product, items: product.items.with(-1, unitOutside(product.items.at(-1)!)) }, ...rest],
    };
  });
}

function proofBlocks(sheet: Sheet, { statement, lines }: ProofView): Block[] {
  if (statement.length + lines.length === 0) return [];
  return [
    stepBlock(sheet, (limit) => {
      const steps = condensed(lines).flatMap((line) => proofRows(sheet, line, limit));
      if (statement.length === 0) return { rows: steps };
      return { rows: labelledRows(sheet, sheet.words.with, statement, limit), reasons: steps };
    }),
  ];
}

export function supportBlocks(sheet: Sheet, { terms, proofs }: Pick<Line, "terms" | "proofs">): Block[] {
  if (!sheet.full || terms.length + proofs.length === 0) return [];
  return [
    ...terms.flatMap((table) => termBlocks(sheet, table)),
    ...proofs.flatMap((proof) => proofBlocks(sheet, proof)),
  ];
}

/** "x = 2,5 m" for each maximum and minimum of a line. */
export function extremePlaces({ proofs }: Line): Notation[] {
  return proofs.flatMap(({ lines }) =>
    lines.flatMap(({ label, place }) => (label === "extremeAt" && place ? [place] : [])),
  );
}
