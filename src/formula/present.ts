/** A record's step, check or condition as the page shows it. Everything here comes from the printed numbers. */
import { sameDimension } from "../quantity/dimension.ts";
import { splitPrinted } from "../quantity/quantity.ts";
import { NO_UNIT, parseUnit, type Unit } from "../quantity/unit.ts";
import type {
  Calculation,
  CheckEntry,
  Digits,
  HoldsEntry,
  PrintedQuantity,
  RequireEntry,
  StepEntry,
} from "../record/types.ts";
import { checkSides, judge } from "./calculate.ts";
import { Evaluation, type Operands } from "./evaluate.ts";
import type { Line, Notation } from "./notation.ts";
import { expressionOf, parseCondition } from "./parse.ts";
import { agrees, readOperands } from "./precision.ts";
import { asides, notatorFor } from "./present-asides.ts";
import { resultReader } from "./result.ts";
import { Substitution } from "./substitute.ts";
import { numberNotation, operator, row, symbolNotation } from "./to-notation.ts";
import { some, ungrouped, type Condition, type Expression, type Tree } from "./tree.ts";
import { leastWorked, underlinesHold, withComparedSides, withExtremes, withSides } from "./work-out.ts";

export const presentSymbol: (name: string) => Notation = symbolNotation;

export function presentQuantity(printed: PrintedQuantity): Notation {
  return numberNotation(...splitPrinted(printed));
}

function unmarked(notation: Notation): string {
  return JSON.stringify(notation, (_, node: Notation) => (node?.type === "governing" ? node.body : node));
}

interface Equation {
  symbol: string;
  tree: Expression;
  printed: Digits;
  unit: Unit;
  /** Whether a line of numbers gives the printed result. */
  reproduces(numbers: Expression): boolean;
  /** The tree is action over resistance, and the value of each is of interest. */
  showsSides?: boolean;
  /** Without the formula in symbols. */
  isBrief: boolean;
}

/** As min{1; …}: its result tells what the one argument with arithmetic in it came to. */
function isBound(numbers: Expression, printed: Digits): boolean {
  if (numbers.type !== "call" || numbers.args.length !== 2) return false;
  return numbers.args.some(
    (limit) => limit.type === "number" && limit.value !== Number(printed) && limit.unit.text === "",
  );
}

const isWorkedOut = (node: Tree): boolean => node.type === "call" && /^(min|max|sum|product|mean)$/.test(node.name);

function equationLine(
  entry: Calculation,
  operands: Operands,
  index: string,
  { symbol, tree, printed, unit, reproduces, showsSides, isBrief }: Equation,
): Line {
  const notator = notatorFor(operands, index);
  const worksOutValues = some(tree, isWorkedOut);
  const { substitution, lines } = leastWorked(
    (extra) => {
      const substitution = new Substitution(operands, extra, entry.in ? undefined : unit);
      const lines = [substitution.numbers(tree)];
      const result = { value: Number(printed), unit, printed };
      const extremes = worksOutValues && withExtremes(lines[0]!, substitution, result);
      if (extremes) lines.push(extremes);
      const sides = showsSides && withSides(lines.at(-1)!, substitution);
      if (sides) lines.push(sides);
      return { substitution, lines };
    },
    ({ lines, substitution }) =>
      (!worksOutValues && substitution.worked.length === 0 && lines.length === 1) ||
      // The first line is underlined by its own numbers.
      (lines.every((line, at) => reproduces(line) && (at === 0 || underlinesHold(line))) && substitution.reasonsHold()),
  );
  const isResult = (line: Expression): boolean => {
    const root = ungrouped(line);
    return root.type === "number" && root.unit.text === unit.text && root.value === Number(printed);
  };
  // A call or a range that is the whole formula shows its numbers in the line itself.
  const last = substitution.worked.at(-1);
  const stated = last && last.value === lines[0] && last.shown.type !== "element" ? last : undefined;
  if (stated) {
    lines[0] = stated.shown;
    if (!entry.in && sameDimension(stated.value.unit.dimension, unit.dimension))
      stated.value = { type: "number", value: Number(printed), unit, printed };
    else lines.splice(1, 0, stated.value);
  }
  const middle = (isBrief ? lines : [tree, ...lines])
    .filter((line) => !isResult(line))
    .map((line) => notator.whole(line));
  const repeatsNext =
    middle[1] !== undefined &&
    (operands.size === 0 || stated !== undefined) &&
    unmarked(middle[0] as Notation) === unmarked(middle[1]);
  const hasSpareStage =
    !stated &&
    lines.length === 2 &&
    !isResult(lines[1]!) &&
    (worksOutValues ? isBound(lines[0]!, printed) : showsSides);
  const stages = [symbolNotation(symbol), ...middle.slice(Number(repeatsNext)), numberNotation(printed, unit.text)];
  const { reasons, inner, terms, proofs } = asides(substitution, notator, stated);
  const line: Line = { form: "equation", stages, reasons, inner, terms, proofs, mayUnderline: worksOutValues };
  if (hasSpareStage) line.hasSpareStage = true;
  return line;
}

function outcomesOf(numbers: Condition): string {
  const evaluation = new Evaluation();
  evaluation.holds(numbers);
  return evaluation.outcomes;
}

function relationLine(entry: Calculation, index: string, tree: Condition = parseCondition(entry.formula).tree): Line {
  const operands = readOperands(entry);
  const notator = notatorFor(operands, index);
  const holds = new Evaluation(operands).holds(tree);
  const { substitution, numbers, sides } = leastWorked(
    (extra) => {
      const substitution = new Substitution(operands, extra);
      const numbers = substitution.condition(tree);
      return { substitution, numbers, sides: withComparedSides(numbers, substitution) };
    },
    (candidate) =>
      new Evaluation().holds(candidate.numbers) === holds &&
      candidate.substitution.reasonsHold() &&
      outcomesOf(candidate.sides) === outcomesOf(candidate.numbers),
  );
  const stages = [tree, numbers, sides].map((line) => notator.condition(line));
  return {
    form: "relation",
    stages: stages.filter((stage, at) => at === 2 || unmarked(stage) !== unmarked(stages[at + 1] as Notation)),
    ...asides(substitution, notator),
  };
}

/** The relations that decide, each turned so that it is true. */
function branchLine(entry: HoldsEntry, index: string): Line {
  const relations = new Substitution(readOperands(entry), 0).decisive(parseCondition(entry.formula).tree);
  return relationLine(
    entry,
    index,
    relations.reduce((left, right) => ({ type: "logic", operator: "and", left, right })),
  );
}

function checkLine(entry: CheckEntry, index: string, isBrief: boolean): Line {
  const { printed, ok } = entry;
  if (printed === null) return relationLine(entry, index);
  const sides = checkSides(parseCondition(entry.formula).tree);
  const { action, resistance, isStrict } = sides;
  const isRatio = resistance.type === "number" && resistance.value === 1 && resistance.unit.text === "";
  const tree: Expression = isRatio ? action : { type: "binary", operator: "/", left: action, right: resistance };
  const one: Expression = { type: "number", value: 1, unit: NO_UNIT, printed: "1.00" };
  const reproduces = (numbers: Expression): boolean => {
    const verdict = judge({ action: numbers, resistance: one, isStrict }, new Evaluation());
    return verdict.ok === ok && agrees(verdict.utilisation ?? NaN, printed);
  };
  const line = equationLine(entry, readOperands(entry), index, {
    symbol: "eta",
    tree,
    printed,
    unit: NO_UNIT,
    reproduces,
    showsSides: !isRatio,
    isBrief,
  });
  // Where the formula has an η of its own, that letter cannot also stand for the utilisation.
  const hasOwnEta = "eta" in entry.operands;
  const sign = ok ? (isStrict ? "<" : "<=") : isStrict ? ">=" : ">";
  return {
    ...line,
    stages: line.stages.slice(Number(hasOwnEta)),
    limit: row(operator(sign), numberNotation(one.printed, "")),
  };
}

/** A condition without a formula has no stages. `index` counts through lists. `isBrief` starts at the numbers. */
export function presentEntry(
  entry: StepEntry | CheckEntry | RequireEntry | HoldsEntry,
  index: string = "i",
  isBrief: boolean = false,
): Line {
  if (entry.kind === "holds") return branchLine(entry, index);
  if (entry.kind === "check") return checkLine(entry, index, isBrief);
  if (entry.kind === "require") {
    const { formula, operands = {} } = entry;
    return formula === undefined
      ? { form: "relation", stages: [], reasons: [], inner: [], terms: [], proofs: [] }
      : relationLine({ ...entry, formula, operands }, index);
  }
  const { symbol, printed } = entry;
  const unit = parseUnit(entry.unit);
  const tree = expressionOf(entry.formula);
  const operands = readOperands(entry);
  let read: ReturnType<typeof resultReader> | undefined;
  const reproduces = (numbers: Expression): boolean => {
    read ??= resultReader(tree, new Evaluation(operands), unit, entry.in !== undefined);
    return agrees(read(new Evaluation().value(numbers)), printed);
  };
  return equationLine(entry, operands, index, { symbol, tree, printed, unit, reproduces, isBrief });
}
