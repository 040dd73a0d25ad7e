import { InputError, quoted } from "../base/errors.ts";
import { memoised } from "../base/memoised.ts";
import { BUILT_IN, mayBeRange, toCall, toElement } from "./calls.ts";
import { parseShape, type Shape } from "./grammar.ts";
import { canonicalSymbol } from "./symbol.ts";
import { joinTokens, MAX_FORMULA_DEPTH, tokenise, tooDeep, type Token } from "./tokens.ts";
import {
  childrenOf,
  namesIn,
  numberNode,
  type Arithmetic,
  type Comparison,
  type Condition,
  type Expression,
  type Tree,
} from "./tree.ts";

export interface Formula<Root extends Tree = Tree> {
  /** As the record keeps it. */
  text: string;
  tree: Root;
  /** The free names. */
  names: readonly string[];
  /** The own functions. */
  calls: readonly string[];
}

const ROUND: Record<string, string> = { "[": "(", "]": ")" };
const CACHE_SIZE = 20_000;

/** By the placeholders and operators, which many formulas share. */
const shapes = new Map<string, Shape>();

function asExpression(tree: Tree): Expression {
  if (tree.type !== "relation" && tree.type !== "logic") return tree;
  throw new InputError(
    "A comparison stands where a number is needed.",
    'Verify it with c.check or c.require, or choose by it: "a < b ? x : y".',
  );
}

function asCondition(tree: Tree): Condition {
  if (tree.type === "relation" || tree.type === "logic") return tree;
  throw new InputError("A comparison is needed here.", 'Compare two sides, as in "a <= b".');
}

/** Always a new node, since numeric/enclose.ts tells nodes apart by their identity. */
function toLeaf(token: Token): Expression {
  if (token.type === "number") return numberNode(token.quantity);
  return token.text === "pi" ? { type: "pi" } : { type: "name", name: token.text };
}

const toExpression = (shape: Shape, tokens: readonly Token[]): Expression =>
  shape.kind === "symbol" ? toLeaf(tokens[shape.place]!) : asExpression(toTree(shape, tokens));
const toCondition = (shape: Shape, tokens: readonly Token[]): Condition => asCondition(toTree(shape, tokens));

function toOperation({ operators, parts }: Shape, tokens: readonly Token[]): Tree {
  const operator = operators[0]!;
  if (parts.length === 1) {
    const body = toExpression(parts[0]!, tokens);
    return operator === "-" ? { type: "negate", body } : body;
  }
  if ("+-*/^".includes(operator)) {
    const left = toExpression(parts[0]!, tokens);
    return { type: "binary", operator: operator as Arithmetic, left, right: toExpression(parts[1]!, tokens) };
  }
  if (operator === "and" || operator === "or") {
    return { type: "logic", operator, left: toCondition(parts[0]!, tokens), right: toCondition(parts[1]!, tokens) };
  }
  const operands = parts.map((part) => toExpression(part, tokens));
  return { type: "relation", operators: [...operators] as Comparison[], operands };
}

function toTree(shape: Shape, tokens: readonly Token[]): Tree {
  switch (shape.kind) {
    case "symbol":
      return toExpression(shape, tokens);
    case "operation":
      return toOperation(shape, tokens);
    case "group": {
      const body = toTree(shape.parts[0]!, tokens);
      return body.type === "relation" || body.type === "logic" ? body : { type: "group", body };
    }
    case "call": {
      const { type, text } = tokens[shape.place]!;
      const args = shape.parts.map((part) => toExpression(part, tokens));
      return (type === "list" ? toElement : toCall)(text, args);
    }
    case "choice":
      return {
        type: "choice",
        condition: toCondition(shape.parts[0]!, tokens),
        then: toExpression(shape.parts[1]!, tokens),
        otherwise: toExpression(shape.parts[2]!, tokens),
      };
    case "other":
      throw new InputError('The formula has a ":" without its "?".', 'Divide with "/"; choose with "a < b ? x : y".');
  }
}

/** A long sum or product is flat on the page, so its length is not depth. */
function checkShape(tree: Tree, depth: number): void {
  if (depth > MAX_FORMULA_DEPTH) throw tooDeep();
  const isFlat = tree.type === "binary" ? "+-*".includes(tree.operator) : tree.type === "logic";
  for (const child of childrenOf(tree)) checkShape(child, depth + Number(!isFlat));
}

const placeholderOf = ({ type, text }: Token): string => (type === "punctuation" ? text : "t");

/** mathjs sees a placeholder for each name and number, so none of its own words, units or constants can slip in. */
function parseTokens(tokens: readonly Token[], written: string): Shape {
  const shape = tokens.map(placeholderOf).join(" ");
  const known = shapes.get(shape);
  if (known) return known;
  const pieces = tokens.map((token, index) =>
    token.type === "punctuation" ? (ROUND[token.text] ?? token.text) : `t${index}`,
  );
  const source = pieces.join(" ");
  try {
    if (shapes.size > CACHE_SIZE) shapes.clear();
    const parsed = parseShape(source);
    shapes.set(shape, parsed);
    return parsed;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof RangeError) throw tooDeep();
    const column = (error as { char?: number }).char ?? source.length + 1;
    const token = column > source.length ? undefined : tokens[source.slice(0, column).split(" ").length - 1];
    throw new InputError(
      `Cannot read the formula ${quoted(written.trim())} ${token ? `at "${token.text}"` : "to its end"}.`,
      'Every operator needs a value on each side, and every "?" its ":".',
    );
  }
}

function namesOf(tokens: readonly Token[], tree: Tree): Pick<Formula, "names" | "calls"> {
  const names: string[] = [];
  const calls: string[] = [];
  let mayBind = false;
  for (let index = 0; index < tokens.length; index++) {
    const { type, text } = tokens[index]!;
    const isName = type === "list" || (type === "name" && text !== "pi");
    if (isName && !names.includes(text)) names.push(text);
    if (type !== "function") continue;
    if (!BUILT_IN.includes(text) && !calls.includes(text)) calls.push(text);
    mayBind ||= mayBeRange(text);
  }
  return { names: mayBind ? [...namesIn(tree)] : names, calls };
}

function treeOf(tokens: readonly Token[], written: string): Tree {
  if (tokens.length === 0) throw new InputError("The formula is empty.", 'Write it like "w_d * l^2 / 8".');
  const tree = toTree(parseTokens(tokens, written), tokens);
  // Each level takes a token.
  if (tokens.length > MAX_FORMULA_DEPTH) checkShape(tree, 0);
  return tree;
}

export const parseFormula: (written: string) => Formula = memoised((written) => {
  const tokens = tokenise(written);
  const tree = treeOf(tokens, written);
  const { names, calls } = namesOf(tokens, tree);
  return { text: joinTokens(tokens), tree, names, calls };
});

/** For a page, which needs no more than the tree. To keep that would cost the collector more than to read it again. */
export function expressionOf(written: string): Expression {
  return asExpression(treeOf(tokenise(written), written));
}

export function parseExpression(written: string): Formula<Expression> {
  const formula = parseFormula(written);
  asExpression(formula.tree);
  return formula as Formula<Expression>;
}

export function parseCondition(written: string): Formula<Condition> {
  const formula = parseFormula(written);
  asCondition(formula.tree);
  return formula as Formula<Condition>;
}

/** "k_c(a, b) = …" taken apart. */
export function parseDefinition(written: string): { symbol: string; parameters: string[]; formula: string } {
  const [, head, list = "", formula = ""] =
    /^([^()=]+)\(([^()=]*)\)\s*=(?!=)(.*)$/s.exec(typeof written === "string" ? written : "") ?? [];
  if (head === undefined || list.trim() === "") {
    throw new InputError(
      `${quoted(written)} does not begin with a function's name and its parameters.`,
      'Write it like "M(x) = q * x * (l - x) / 2". A value without parameters is a c.step.',
    );
  }
  const [symbol, parameters] = [canonicalSymbol(head), list.split(",").map(canonicalSymbol)];
  if (BUILT_IN.includes(symbol)) throw new InputError(`${symbol}() is built in.`, "Give your function another name.");
  const reserved = [symbol, ...parameters].find((name) => ["pi", "and", "or"].includes(name));
  if (reserved) throw new InputError(`"${reserved}" has a meaning of its own in formulas.`, "Choose another name.");
  const twice = parameters.find((name, index) => parameters.indexOf(name) !== index);
  if (twice) throw new InputError(`${symbol}() has the parameter ${twice} twice.`, "Give each its own name.");
  return { symbol, parameters, formula: formula.trim() };
}
