/** From a formula's value to a number in a unit. */
import { InputError } from "../base/errors.ts";
import { toDecimals } from "../quantity/digits.ts";
import { ANGLE, ANGULAR_VELOCITY, FREQUENCY, isBare, LENGTH, sameDimension } from "../quantity/dimension.ts";
import { compare, log10, timesPowerOfTen, withoutNoise } from "../quantity/maths.ts";
import { fromSI, NO_UNIT, parseUnit, unitName, type Unit } from "../quantity/unit.ts";
import { angleMend, EMPIRICAL_MEND, unitOf, type Amount } from "./amount.ts";
import type { Evaluation, Operands } from "./evaluate.ts";
import { sharesIn } from "./shares.ts";
import { spelledOut } from "./spelled-out.ts";
import { childrenOf, factorsOf, isAbout, nodesOf, type Expression, type Tree } from "./tree.ts";

const LEFTOVER_MEND =
  'Correct the unit or the formula. Do not add names to "in" to be rid of their units: "unit" would be attached ' +
  "without conversion. Give the empirical part a step of its own, with the unit that it yields.";

function ownUnit(node: Tree, operands: Operands): Unit | undefined {
  if (node.type === "number") return node.unit;
  if (node.type === "apply") return (node.definition ?? operands.functions?.get(node.name))?.unit;
  const operand =
    node.type === "name" ? operands.get(node.name) : node.type === "element" ? operands.get(node.list) : undefined;
  return (Array.isArray(operand) ? operand[0] : operand)?.unit;
}

/** The units of a formula's numbers and names. */
export function unitsIn(tree: Tree, operands: Operands): Unit[] {
  const units: Unit[] = [];
  for (const node of nodesOf(tree)) {
    const unit = ownUnit(node, operands);
    if (unit) units.push(unit);
  }
  return units;
}

/** Without those of indices, arguments and limits. */
function termUnits(tree: Tree, operands: Operands): Unit[] {
  if (tree.type === "range") return termUnits(tree.body, operands);
  if (tree.type === "apply" && !tree.definition?.unit) return [];
  const parts = tree.type === "apply" || tree.type === "element" ? [] : childrenOf(tree);
  return parts.length > 0 ? parts.flatMap((part) => termUnits(part, operands)) : unitsIn(tree, operands).slice(0, 1);
}

/** Whether a product in the formula has π or 2π above the bar, or below it. */
export function hasTurn(tree: Tree, where: "above" | "below"): boolean {
  if (tree.type === "relation" || tree.type === "logic") return false;
  return factorsOf(tree).some(({ node, divides }) => {
    if (isAbout(node, Math.PI) || isAbout(node, 2 * Math.PI)) return divides === (where === "below");
    const isSum = node.type === "binary" && "+-".includes(node.operator);
    const parts = isSum ? [node.left, node.right] : node.type === "choice" ? [node.then, node.otherwise] : [];
    if (node.type === "range") parts.push(node.body);
    return !divides && (node.type === "call" ? node.args : parts).some((part) => hasTurn(part, where));
  });
}

/** The unit of a result for which the script names none. */
export function naturalUnit(amount: Amount, written: Expression, known: Operands): Unit {
  const { tree, operands } = spelledOut(written, known);
  if (isBare(amount.dimension)) {
    // 1 % + 2 % stays in per cent; 1 + 5 % does not.
    return amount.unit && termUnits(tree, operands).every(({ text }) => text === amount.unit?.text)
      ? amount.unit
      : NO_UNIT;
  }
  if (!amount.dimension.every(Number.isInteger)) {
    throw new InputError(`The result's unit would be ${unitOf(amount).text}.`, EMPIRICAL_MEND);
  }
  if (amount.unit?.text === "Hz" && hasTurn(tree, "above")) return parseUnit("1/s");
  if (sameDimension(amount.dimension, ANGULAR_VELOCITY) && hasTurn(tree, "below")) return parseUnit("Hz");
  const unit = amount.unit ?? unitOf(amount, unitsIn(tree, operands));
  // A deflection limit l/300 is not read in metres.
  const isShortLength = sameDimension(amount.dimension, LENGTH) && amount.si !== 0 && Math.abs(amount.si) < 0.1;
  return unit.text === "m" && isShortLength ? parseUnit("mm") : unit;
}

/** Whether the radian that the value lacks, or has too many, is only a way of writing. */
function takesRadian(amount: Amount, unit: Unit, tree: Expression): boolean {
  if (isBare(amount.dimension)) return sameDimension(unit.dimension, ANGLE) && unit.scale === 1;
  if (sameDimension(amount.dimension, ANGULAR_VELOCITY))
    return sameDimension(unit.dimension, FREQUENCY) && hasTurn(tree, "below");
  if (!sameDimension(amount.dimension, FREQUENCY) || unit.text !== "rad/s") return false;
  // 1/T and a frequency count cycles; the root of stiffness over mass is circular as it stands.
  const isRoot = factorsOf(tree).some(({ node }) => node.type === "call" && node.name === "sqrt");
  return !hasTurn(tree, "below") && (hasTurn(tree, "above") || (isRoot && !amount.unit));
}

function mendFor({ dimension }: Amount, unit: Unit, isEmpirical: boolean): string {
  const angle = angleMend(dimension, unit.dimension);
  if (angle) return angle;
  return isEmpirical ? LEFTOVER_MEND : `Correct the unit or the formula. ${EMPIRICAL_MEND}`;
}

/**
 * Gives the value of a formula, or of a line of its numbers, as a number in `unit`. The bare result of an empirical
 * formula has the unit attached as it is, unless it is in per cent or per mille by its own terms.
 */
export function resultReader(
  tree: Expression,
  evaluation: Evaluation,
  unit: Unit,
  isEmpirical: boolean,
): (amount: Amount, element?: number) => number {
  let whole: Expression | undefined;
  const inFull = (): Expression => (whole ??= spelledOut(tree, evaluation.scope).tree);
  const shareAt = sharesIn(tree, evaluation, isEmpirical ? unit : NO_UNIT);
  return (amount, element) => {
    const isNumber = isBare(amount.dimension);
    if (isNumber && isEmpirical && shareAt(element) !== "share") return withoutNoise(amount.si);
    if (amount.fitsAnyUnit || sameDimension(amount.dimension, unit.dimension) || takesRadian(amount, unit, inFull())) {
      const value = fromSI(amount.si, unit);
      if (Number.isFinite(value)) return value;
      throw new InputError(`The result is beyond the range of numbers in ${unitName(unit)}.`, "Check the inputs.");
    }
    throw new InputError(
      `The result is ${isNumber ? "" : "in "}${unitName(unitOf(amount))}, which cannot be given as ${unitName(unit)}.`,
      mendFor(amount, unit, isEmpirical),
    );
  };
}

/** 0.00048000000002 → 0.00048, where the terms of a sum have cancelled and left their rounding behind. */
export function settled(value: number, { si, slack }: Amount): number {
  if (!slack || value === 0) return value;
  const reach = Math.abs((slack / si) * value);
  if (Math.abs(value) <= reach) return 0;
  if (!(reach > 0)) return value;
  const decimals = -Math.ceil(log10(1000 * reach));
  // Spelling a double out is slow, and few values lie within a thousandth of a unit of a short one.
  const units = timesPowerOfTen(value, decimals);
  if (Math.abs(units) < 1e13 && Math.abs(units - Math.round(units)) > 0.02) return value;
  const short = Number(toDecimals(value, decimals));
  return Math.abs(short - value) <= reach && compare(short, value) !== 0 ? short : value;
}
