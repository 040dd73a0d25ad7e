/** Whether a line's caption stands beside its formula or above it. Lengths are estimates in mm. */
import type { SizedRow } from "./breaking.ts";
import { TYPE_AREA } from "./widths.ts";
import type { Inline } from "./writer.ts";

/** A formula and its remarks, broken for some width. */
export interface Broken {
  rows: SizedRow[];
  reasons?: SizedRow[];
}

export interface Layout extends Broken {
  /** The width for the reference and the end, if the caption stands beside the formula. */
  side?: number;
}

export interface Surroundings {
  caption?: Inline;
  ref?: Inline;
  /** The width of the number, and of the verdict before it. */
  end: number;
  /** It stands in a panel. */
  framed: boolean;
}

/** What the templates take from a row. */
const CAPTION_COLUMN = 42;
const INDENT = 5;
const GAP = 2;
const FRAME = 6;
const FULL_ROW = TYPE_AREA - INDENT - 2 * GAP;

/** Captions and references are set smaller. */
export const SMALL = 0.86;
const SMALL_LINE = 3.4;
const ROW_GAP = 1.2;
const MOST_CAPTION_LINES = 3;
/** Aligned columns are worth a little height. */
const BONUS = 2;

/** Wrapped lines are not full. */
export const linesOf = (width: number, room: number): number => (width <= room ? 1 : Math.ceil((1.1 * width) / room));

const stacked = (sum: number, { height }: SizedRow): number => sum + height + ROW_GAP;
export const heightOf = (rows: SizedRow[]): number => rows.reduce(stacked, 0);

const isNarrowed = ({ narrowTo }: SizedRow): boolean => narrowTo !== undefined;

function beside(
  { rows, reasons = [] }: Broken,
  { caption, ref, end, framed }: Surroundings,
  room: number,
): { side: number; height: number } | undefined {
  if (rows.length === 0 || rows.some(isNarrowed) || reasons.some(isNarrowed)) return undefined;
  const column = CAPTION_COLUMN - GAP - (framed ? GAP : 0);
  const left = linesOf(SMALL * (caption?.width ?? 0), column);
  const side = Math.floor(room - rows.at(-1)!.width);
  const cited = SMALL * (ref?.width ?? 0);
  const right = !ref || cited + GAP + end <= side ? 1 : linesOf(cited, side) + (end > 0 ? 1 : 0);
  if (left > MOST_CAPTION_LINES || right > MOST_CAPTION_LINES) return undefined;
  if (SMALL * (caption?.least ?? 0) > column || Math.max(end, SMALL * (ref?.least ?? 0)) > side) return undefined;
  let height = heightOf(reasons);
  for (let index = 0; index < rows.length; index++) {
    const lines = Math.max(index === 0 ? left : 1, index === rows.length - 1 ? right : 1);
    height = height + Math.max(rows[index]!.height, SMALL_LINE * lines) + ROW_GAP;
  }
  return { side, height };
}

/** The lowest of the arrangements. */
export function layOut(breakAt: (limit: number) => Broken, around: Surroundings): Layout {
  const { caption, ref, end, framed } = around;
  const above = breakAt(FULL_ROW - end - (framed ? FRAME : 0));
  const room = TYPE_AREA - CAPTION_COLUMN - GAP - (framed ? 1.5 : 0);
  const boxes = above.reasons?.length ? above.rows.concat(above.reasons) : above.rows;
  const widest = boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const lead = caption || ref ? SMALL_LINE + ROW_GAP : 0;
  let best: Layout = above;
  let least = lead + heightOf(boxes) + BONUS;
  const withRef = Math.min(CAPTION_COLUMN, SMALL * (ref?.width ?? 0) + 1);
  for (const kept of withRef > end ? [end, withRef] : [end]) {
    const limit = room - Math.ceil(kept);
    const tried = widest + FRAME <= limit ? above : breakAt(limit);
    const found = beside(tried, around, room);
    // A formula is not torn apart for the sake of the columns.
    if (!found || found.height >= least || tried.rows.length > above.rows.length + 1) continue;
    best = { rows: tried.rows, reasons: tried.reasons, side: found.side };
    least = found.height;
  }
  return best;
}
