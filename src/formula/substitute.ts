/** Puts the printed numbers into a formula's tree. The result is again a tree, which can be evaluated and printed. */
import { InputError } from "../base/errors.ts";
import { toSignificant, withMoreDigits } from "../quantity/digits.ts";
import { sameDimension, TEMPERATURE } from "../quantity/dimension.ts";
import { parseQuantity } from "../quantity/quantity.ts";
import { DIFFERENCE, fromSI, type Unit } from "../quantity/unit.ts";
import { unitOf, type Amount } from "./amount.ts";
import { inUnit } from "./calculate.ts";
import { Evaluation, governingIndex, type Operands } from "./evaluate.ts";
import { settled } from "./result.ts";
import {
  isAggregate,
  isExtreme,
  mapCondition,
  mapOperands,
  namesIn,
  numberNode,
  ungrouped,
  type Call,
  type Comparison,
  type Condition,
  type Expression,
  type NumberNode,
  type Range,
  type Tree,
} from "./tree.ts";

/** A longer list prints as a table. */
export const MOST_TERMS_IN_LINE = 10;

const OPPOSITES: Record<Comparison, Comparison> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};

/** A part of a formula that stands in the line as one number, and is shown with its own numbers below it. */
export interface Worked {
  symbolic?: Expression;
  shown: Expression;
  value: NumberNode;
}

type Replacement = (node: Expression, bound: ReadonlySet<string>) => Expression | undefined;

/** Replaces parts of a tree and decides nothing. The variable of a range is left alone within it. */
export function withNumbers(
  node: Expression,
  replace: Replacement,
  bound: ReadonlySet<string> = new Set(),
): Expression {
  if (node.type === "name" && bound.has(node.name)) return node;
  const replaced = replace(node, bound);
  if (replaced) return replaced;
  const again = (part: Expression): Expression => withNumbers(part, replace, bound);
  switch (node.type) {
    case "choice":
      return {
        ...node,
        condition: mapCondition(node.condition, again),
        then: again(node.then),
        otherwise: again(node.otherwise),
      };
    case "range":
      return {
        ...node,
        from: again(node.from),
        to: again(node.to),
        body: withNumbers(node.body, replace, new Set([...bound, node.variable])),
      };
    default:
      return mapOperands(node, again);
  }
}

export class Substitution {
  /** Calls and ranges, inner ones first. */
  readonly worked: Worked[] = [];
  /** True relations that say why each branch was taken. */
  readonly reasons: Condition[] = [];
  /** The aggregates that stand in the line as one number: long ones, and those inside another. */
  readonly collapsed = new Map<Call, NumberNode>();
  readonly evaluation: Evaluation;
  private readonly extraDigits: number;
  private readonly resultUnit: Unit | undefined;

  constructor(operands: Operands, extraDigits: number, resultUnit?: Unit) {
    this.evaluation = new Evaluation(operands);
    this.extraDigits = extraDigits;
    this.resultUnit = resultUnit;
  }

  numbers(expression: Expression, element?: number): Expression {
    if (expression.type === "number") return expression;
    if (expression.type === "name") return numberNode(this.evaluation.quantityOf(expression.name, element));
    if (expression.type === "binary") {
      const { operator, left, right } = expression;
      return { type: "binary", operator, left: this.numbers(left, element), right: this.numbers(right, element) };
    }
    if (expression.type === "choice") {
      const holds = this.evaluation.holds(expression.condition, element);
      this.reasons.push(
        ...this.decisive(expression.condition, element).map((relation) => this.condition(relation, element)),
      );
      return this.numbers(holds ? expression.then : expression.otherwise, element);
    }
    if (expression.type === "call" && isAggregate(expression)) return this.aggregate(expression, element !== undefined);
    if (expression.type === "element") return this.element(expression, element);
    if (expression.type === "range") return this.work(this.range(expression, element));
    const filled = mapOperands(expression, (operand) => this.numbers(operand, element));
    if (filled.type === "apply") return this.work(filled);
    // Brackets around a choice are idle once it has come to a single number.
    if (filled.type === "group" && ungrouped(expression).type === "choice" && ungrouped(filled).type === "number")
      return ungrouped(filled);
    return filled.type === "call" && isExtreme(filled) ? marked(filled) : filled;
  }

  /** A formula in which the `variables` and, without an `element`, the lists still run. */
  open(expression: Expression, element?: number, variables: ReadonlySet<string> = new Set()): Expression {
    const replace: Replacement = (node, bound) => {
      if (node.type === "name") return this.runs(node, bound, element) ? node : this.numbers(node, element);
      const isAggregated = isAggregate(node);
      if (!isAggregated && !["apply", "range", "element"].includes(node.type)) return undefined;
      const fixed = this.runs(node, bound, element) ? undefined : this.fixedPart(node, element);
      // Inside an aggregate the lists run anew.
      return fixed ?? (isAggregated ? mapOperands(node, (term) => this.open(term, undefined, bound)) : undefined);
    };
    return withNumbers(expression, replace, variables);
  }

  /** With a work budget of its own. */
  freshEvaluation(): Evaluation {
    return new Evaluation(this.evaluation.operands);
  }

  valueOf(numbers: Expression): Amount {
    return this.freshEvaluation().value(numbers);
  }

  reasonsHold(): boolean {
    return this.reasons.every((reason) => new Evaluation().holds(reason));
  }

  /** A condition in numbers. A side of "and" or "or" that was never reached is left out. */
  condition(condition: Condition, element?: number): Condition {
    if (condition.type === "relation") return mapCondition(condition, (side) => this.numbers(side, element));
    const left = this.condition(condition.left, element);
    if (condition.operator === "or" && this.evaluation.holds(condition.left, element)) return left;
    if (condition.operator === "and" && !this.evaluation.holds(condition.left, element)) return left;
    return { ...condition, left, right: this.condition(condition.right, element) };
  }

  /** A value worked out on the way, rounded like a result. */
  number(amount: Amount, extraDigits: number = this.extraDigits): NumberNode {
    const { resultUnit } = this;
    const fitsResult = !amount.unit && resultUnit && sameDimension(amount.dimension, resultUnit.dimension);
    const unit = fitsResult ? resultUnit : this.unitFromOperands(amount);
    const value = settled(fromSI(amount.si, unit), amount);
    const printed = withMoreDigits(value, toSignificant(value), extraDigits);
    return { type: "number", value: Number(printed), unit, printed };
  }

  /** Values that stand below each other, so in one unit. */
  column(amounts: Amount[]): NumberNode[] {
    const { unit } = this.number(amounts.find(({ si }) => si !== 0) ?? (amounts[0] as Amount));
    return amounts.map((amount) => this.number({ ...amount, unit }));
  }

  /** A printed number in another unit, worth what it shows. */
  converted(number: NumberNode, unit: Unit): NumberNode {
    if (number.unit.text === unit.text) return number;
    // A line has K beside °C only where both are differences.
    const from = sameDimension(unit.dimension, TEMPERATURE) && number.unit.shift === 0 ? DIFFERENCE : number.unit;
    const { value, printed } = inUnit({ ...number, unit: from }, unit);
    const digits = withMoreDigits(value, printed, this.extraDigits);
    return { type: "number", value: Number(digits), unit, printed: digits };
  }

  private unitFromOperands(amount: Amount): Unit {
    if (amount.unit) return amount.unit;
    return unitOf(
      amount,
      [...this.evaluation.operands.values()]
        .flatMap((operand) => (Array.isArray(operand) ? operand.slice(0, 1) : [operand]))
        .map(({ unit }) => unit),
    );
  }

  /** The relations that settle a condition, each turned so that it is true. */
  decisive(condition: Condition, element?: number): Condition[] {
    const holds = this.evaluation.holds(condition, element);
    if (condition.type === "logic") {
      const needsBoth = holds === (condition.operator === "and");
      if (needsBoth) return [...this.decisive(condition.left, element), ...this.decisive(condition.right, element)];
      return this.decisive(
        this.evaluation.holds(condition.left, element) === holds ? condition.left : condition.right,
        element,
      );
    }
    if (holds) return [condition];
    return condition.operators.flatMap((operator, index): Condition[] => {
      const link = {
        type: "relation" as const,
        operators: [operator],
        operands: condition.operands.slice(index, index + 2),
      };
      return this.evaluation.holds(link, element) ? [] : [{ ...link, operators: [OPPOSITES[operator]] }];
    });
  }

  private runs(node: Tree, bound: ReadonlySet<string>, element: number | undefined): boolean {
    return (
      [...namesIn(node)].some((name) => bound.has(name)) ||
      (element === undefined && this.evaluation.runningLists(node).length > 0)
    );
  }

  /** Undefined where it has no value, as in a branch that is never taken. */
  private fixedPart(node: Expression, element: number | undefined): Expression | undefined {
    try {
      const numbers = this.numbers(node, element);
      return numbers.type === "number" ? numbers : this.work(numbers, node);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private work(shown: Expression, symbolic?: Expression): NumberNode {
    const value = this.number(this.valueOf(shown));
    this.worked.push({ shown, value, ...(symbolic && { symbolic }) });
    return value;
  }

  private range(range: Range, element: number | undefined): Range {
    const [from, to] = [this.numbers(range.from, element), this.numbers(range.to, element)];
    return { ...range, from, to, body: this.open(range.body, element, new Set([range.variable])) };
  }

  private element(node: Extract<Expression, { type: "element" }>, element: number | undefined): NumberNode {
    const place = Math.round(this.evaluation.value(node.index, element).si);
    const value: NumberNode = { type: "number", ...this.evaluation.elementOf(node, element) };
    if (node.index.type !== "number")
      this.worked.push({ shown: { ...node, index: { type: "number", ...parseQuantity(String(place)) } }, value });
    return value;
  }

  private aggregate(call: Call, isNested: boolean): Expression {
    const known = this.collapsed.get(call);
    if (known) return known;
    const { length } = this.evaluation.termsOf(call);
    const count: Expression = { type: "number", ...parseQuantity(String(length)) };
    if (call.name === "count") return count;
    if (isNested || length > MOST_TERMS_IN_LINE) {
      const total = this.number(this.evaluation.value(call));
      this.collapsed.set(call, total);
      return total;
    }
    const terms = Array.from({ length }, (_, element) => this.numbers(call.args[0] as Expression, element));
    if (isExtreme(call)) return length === 1 ? (terms[0] as Expression) : marked({ ...call, args: terms });
    if (call.name === "product") return terms.reduce((left, right) => ({ type: "binary", operator: "*", left, right }));
    const sum = terms.reduce((left, right) => ({ type: "binary", operator: "+", left, right }));
    return call.name === "sum" ? sum : { type: "binary", operator: "/", left: sum, right: count };
  }
}

function marked(call: Call): Call {
  const values = call.args.map((argument) => new Evaluation().value(argument));
  return { type: "call", name: call.name, args: call.args, governing: governingIndex(call.name, values) };
}
