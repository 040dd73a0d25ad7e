/** Inputs two to a row. Lengths are estimates in mm. */
import type { Entry } from "../../record/types.ts";
import type { Block } from "./blocks.ts";
import { linesOf } from "./line-layout.ts";
import type { Sheet } from "./sheet.ts";
import { PADDING, tableBlocks, type Column } from "./table.ts";
import { TYPE_AREA } from "./widths.ts";
import type { Inline } from "./writer.ts";

/** A value's description, symbol, number and source. */
export type Cells = Record<"description" | "symbol" | "value" | "source", Inline | undefined> & { entry: Entry };

export const USUAL_SYMBOL = 14;
export const USUAL_VALUE = 21;
/** Libertinus is narrower than the estimate. */
const TEXT_FACE = 0.88;
/** How far the middle of the table may move, the nearest first. */
const SHIFTS = [0, 3, -3, 6, -6, 9, -9, 12, -12, 16, -16, 20, -20];

interface Pair {
  halves: Cells[];
  /** Of both halves, at the right edge. */
  source?: Inline;
}

interface Arrangement {
  pairs: Pair[];
  columns: Column[];
  lines: number;
}

const widest = (cells: (Inline | undefined)[], part: "least" | "width", usual: number = 0): number =>
  cells.reduce((most, cell) => Math.max(most, cell ? cell[part] + PADDING : 0), usual);

/** Each source follows its description. */
function withOwnSources(sheet: Sheet, values: Cells[]): Pair[] {
  const room = TYPE_AREA / 2 - USUAL_SYMBOL - USUAL_VALUE;
  const whole = (source: Inline | undefined): Inline | undefined =>
    source && source.width + PADDING <= room
      ? { ...source, least: source.width, code: sheet.markup.narrow(source.code, room) }
      : source;
  const labelled = values.map((cells) => ({
    ...cells,
    description: sheet.join([cells.description, whole(cells.source)], " "),
  }));
  return labelled.flatMap((_, index) => (index % 2 === 0 ? { halves: labelled.slice(index, index + 2) } : []));
}

/** Only values of one source share a row. */
function withSharedSources(values: Cells[]): Pair[] {
  const pairs: Pair[] = [];
  for (const cells of values) {
    const last = pairs.at(-1);
    if (last?.halves.length === 1 && last.source?.code === cells.source?.code) last.halves.push(cells);
    else pairs.push({ halves: [cells], source: cells.source });
  }
  return pairs;
}

/** @param isUsual The columns line up with those of other tables. */
function arrangements(pairs: Pair[], isUsual: boolean): Arrangement[] {
  const sources = pairs.map(({ source }) => source);
  const edge = widest(sources, "width");
  const sides = [0, 1].map((side) => {
    const part = (name: Exclude<keyof Cells, "entry">): (Inline | undefined)[] =>
      pairs.map(({ halves }) => halves[side]?.[name]);
    return {
      least: widest(part("description"), "least", PADDING),
      symbol: widest(part("symbol"), "least", isUsual ? USUAL_SYMBOL : PADDING),
      value: widest(part("value"), "least", isUsual ? USUAL_VALUE : PADDING),
    };
  });
  return (isUsual ? [0] : SHIFTS).flatMap((shift) => {
    const rooms = sides.map(
      ({ symbol, value }, side) => (TYPE_AREA - edge) / 2 + (side ? -shift : shift) - symbol - value,
    );
    if (sides.some(({ least }, side) => least > rooms[side]!)) return [];
    const linesIn = ({ description }: Cells, side: number): number =>
      linesOf(TEXT_FACE * (description?.width ?? 0), rooms[side]! - PADDING);
    const columns = sides.flatMap(({ symbol, value }, side): Column[] => [
      { width: rooms[side]! },
      { align: "right", width: symbol },
      { width: value },
    ]);
    if (edge > 0) columns.push({ align: "right", width: edge });
    return { pairs, columns, lines: pairs.reduce((sum, { halves }) => sum + Math.max(...halves.map(linesIn)), 0) };
  });
}

/** The arrangement with the fewest lines; nothing if it would save none. */
export function pairedBlocks(sheet: Sheet, values: Cells[]): Block[] | undefined {
  const [own, shared] = [withOwnSources(sheet, values), withSharedSources(values)];
  let best: Arrangement | undefined;
  const tryOut = (pairs: Pair[], isUsual: boolean): void => {
    // No pair takes less than a line.
    if (pairs.length >= (best?.lines ?? values.length)) return;
    for (const found of arrangements(pairs, isUsual)) if (found.lines < (best?.lines ?? values.length)) best = found;
  };
  tryOut(own, true);
  tryOut(shared, false);
  tryOut(own, false);
  if (!best) return undefined;
  const rows = best.pairs.map(({ halves, source }) => {
    const cells = halves.flatMap(({ entry, description, symbol, value }) =>
      sheet.markedRow(entry, [description, symbol, value]),
    );
    return { cells: [...Array.from({ length: 6 }, (_, index) => cells[index]), source] };
  });
  return tableBlocks(sheet, { look: "plain", columns: best.columns, rows });
}
