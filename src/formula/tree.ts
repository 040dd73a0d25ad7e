import type { Quantity } from "../quantity/quantity.ts";
import type { Unit } from "../quantity/unit.ts";

export type Operand = Quantity | Quantity[];
/** Values and functions have separate names. */
export type Operands = ReadonlyMap<string, Operand> & { functions?: ReadonlyMap<string, OwnFunction> };

/** A function that a script defines. */
export interface OwnFunction {
  id: string;
  symbol: string;
  parameters: string[];
  /** As the record keeps it. */
  formula: string;
  tree: Expression;
  in?: Record<string, string>;
  unit?: Unit;
  /** What its free names meant where it was defined, less the units that `in` takes away. */
  operands: Operands;
  /** The same with their units, which only a script knows. */
  declared?: Operands;
}

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";

export interface Call {
  type: "call";
  name: string;
  args: Expression[];
  /** In a line of numbers, the argument of min or max that holds. */
  governing?: number;
}

export interface Choice {
  type: "choice";
  condition: Condition;
  then: Expression;
  otherwise: Expression;
}

export interface Apply {
  type: "apply";
  name: string;
  args: Expression[];
  /** A line of numbers has no operands in which to look it up. */
  definition?: OwnFunction;
}

export interface Range {
  type: "range";
  name: "integral" | "sum" | "product" | "maximum" | "minimum";
  body: Expression;
  variable: string;
  from: Expression;
  to: Expression;
}

/** One tree gives the value, the symbolic line and the line with numbers. */
export type Expression =
  | ({ type: "number" } & Quantity)
  | { type: "name"; name: string }
  | { type: "pi" }
  /** The author's own brackets. */
  | { type: "group"; body: Expression }
  | { type: "negate"; body: Expression }
  | { type: "binary"; operator: Arithmetic; left: Expression; right: Expression }
  /** Counted from 1. */
  | { type: "element"; list: string; index: Expression }
  | Apply
  | Range
  | Call
  | Choice;

export type NumberNode = Extract<Expression, { type: "number" }>;

export interface Relation {
  type: "relation";
  /** One fewer than `operands`. */
  operators: Comparison[];
  operands: Expression[];
}

export type Condition = Relation | { type: "logic"; operator: "and" | "or"; left: Condition; right: Condition };

export type Tree = Expression | Condition;

export function numberNode({ value, unit, printed }: Quantity): NumberNode {
  return { type: "number", value, unit, printed };
}

const NO_CHILDREN: readonly Tree[] = [];

export function childrenOf(tree: Tree): readonly Tree[] {
  switch (tree.type) {
    case "group":
    case "negate":
      return [tree.body];
    case "binary":
    case "logic":
      return [tree.left, tree.right];
    case "call":
    case "apply":
      return tree.args;
    case "element":
      return [tree.index];
    case "range":
      return [tree.body, tree.from, tree.to];
    case "choice":
      return [tree.condition, tree.then, tree.otherwise];
    case "relation":
      return tree.operands;
    default:
      return NO_CHILDREN;
  }
}

export function some(tree: Tree, test: (node: Tree) => boolean): boolean {
  if (test(tree)) return true;
  const { type } = tree;
  if (type === "binary") return some(tree.left, test) || some(tree.right, test);
  if (type === "name" || type === "number") return false;
  return childrenOf(tree).some((child) => some(child, test));
}

export function nodesOf(tree: Tree): Tree[] {
  const nodes: Tree[] = [];
  some(tree, (node) => nodes.push(node) === 0);
  return nodes;
}

export interface Factor {
  node: Expression;
  divides: boolean;
}

/** A product or quotient taken apart; anything else is its own only factor. */
export function factorsOf(expression: Expression, divides: boolean = false): Factor[] {
  const node = ungrouped(expression);
  if (node.type === "negate") return factorsOf(node.body, divides);
  if (node.type !== "binary" || !"*/".includes(node.operator)) return [{ node, divides }];
  return [...factorsOf(node.left, divides), ...factorsOf(node.right, divides !== (node.operator === "/"))];
}

/** Whether a node is this number without a unit, to three digits. */
export function isAbout(node: Tree, value: number): boolean {
  const own = node.type === "pi" ? Math.PI : node.type === "number" && node.unit.text === "" ? node.value : NaN;
  return Math.abs(own / value - 1) < 1e-3;
}

/** Whether a call runs over the elements of a list. */
export function isAggregate(tree: Tree): boolean {
  if (tree.type !== "call") return false;
  return ["sum", "product", "mean", "count"].includes(tree.name) || (isExtreme(tree) && tree.args.length === 1);
}

export function isExtreme(call: Call): boolean {
  return call.name === "min" || call.name === "max";
}

function freeNames(
  tree: Tree,
  ownName: (node: Tree) => string | undefined,
  skip?: (tree: Tree) => boolean,
): Set<string> {
  const names = new Set<string>();
  const visit = (node: Tree, bound: readonly string[]): void => {
    if (node.type !== "name" && skip?.(node)) return;
    const name = ownName(node);
    if (name !== undefined && !bound.includes(name)) names.add(name);
    childrenOf(node).forEach((child, index) =>
      visit(child, node.type === "range" && index === 0 ? [...bound, node.variable] : bound),
    );
  };
  visit(tree, []);
  return names;
}

/** The free names in order of appearance, leaving out the subtrees that `skip` picks. */
export function namesIn(tree: Tree, skip?: (tree: Tree) => boolean): Set<string> {
  return freeNames(
    tree,
    (node) => (node.type === "name" ? node.name : node.type === "element" ? node.list : undefined),
    skip,
  );
}

/** The free names that stand for one element after the other, if they are lists: not F in sum(F) or F[2]. */
export function runningNames(tree: Tree): Set<string> {
  return freeNames(tree, (node) => (node.type === "name" ? node.name : undefined), isAggregate);
}

export function ungrouped(expression: Expression): Expression {
  return expression.type === "group" ? ungrouped(expression.body) : expression;
}

/** The same node with `change` applied to each operand. A choice and the body of a range are left to the caller. */
export function mapOperands(expression: Expression, change: (operand: Expression) => Expression): Expression {
  switch (expression.type) {
    case "group":
    case "negate":
      return { type: expression.type, body: change(expression.body) };
    case "binary":
      return {
        type: "binary",
        operator: expression.operator,
        left: change(expression.left),
        right: change(expression.right),
      };
    case "element":
      return { ...expression, index: change(expression.index) };
    case "range":
      return { ...expression, from: change(expression.from), to: change(expression.to) };
    case "call":
    case "apply":
      return { ...expression, args: expression.args.map((argument) => change(argument)) };
    default:
      return expression;
  }
}

export function mapCondition(condition: Condition, change: (operand: Expression) => Expression): Condition {
  if (condition.type === "relation") return { ...condition, operands: condition.operands.map((side) => change(side)) };
  return { ...condition, left: mapCondition(condition.left, change), right: mapCondition(condition.right, change) };
}
