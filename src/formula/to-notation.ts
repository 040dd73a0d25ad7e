/** A tree as it looks. Brackets come from the tree's shape, so they are right whatever was typed or substituted. */
import { memoised } from "../base/memoised.ts";
import type { Digits } from "../record/types.ts";
import type { LargeSign, Notation, Operator } from "./notation.ts";
import { symbolParts, withSubscript } from "./symbol.ts";
import {
  isAggregate,
  namesIn,
  ungrouped,
  type Call,
  type Choice,
  type Condition,
  type Expression,
  type Range,
} from "./tree.ts";

type Brackets = Extract<Notation, { type: "brackets" }>;

const OPERATORS: Record<string, Operator> = {
  "+": "+",
  "-": "−",
  "*": "·",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
  "==": "=",
  "!=": "≠",
  and: "∧",
  or: "∨",
};
const FUNCTION_NAMES: Record<string, string> = {
  log10: "log₁₀",
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan",
  sign: "sgn",
};
const LARGE_SIGNS: Record<Range["name"], LargeSign> = {
  integral: "∫",
  sum: "∑",
  product: "∏",
  maximum: "max",
  minimum: "min",
};
const ROUNDINGS = ["ceil", "floor", "round"];

export const operator = (sign: string): Notation => ({ type: "operator", operator: OPERATORS[sign] as Operator });

/** Adds an item to a row's, or else the items of that row. */
export function append<T extends { type: string; items?: T[] }>(items: T[], item: T): void {
  if (item.type === "row") items.push(...item.items!);
  else items.push(item);
}

/** With the items of each row in its place. */
export function unnested<T extends { type: string; items?: T[] }>(items: readonly T[]): T[] {
  const flat: T[] = [];
  for (let index = 0; index < items.length; index++) append(flat, items[index]!);
  return flat;
}

export function row(...items: Notation[]): Notation {
  return { type: "row", items: unnested(items) };
}

export function numberNotation(printed: Digits, unit: string): Notation {
  const e = printed.indexOf("e");
  if (e < 0) return { type: "number", digits: printed, unit };
  return { type: "number", digits: printed.slice(0, e), exponent: Number(printed.slice(e + 1)), unit };
}

/** The same object for the same name, so that it is measured and set once. */
export const symbolNotation = memoised((name): Notation => ({ type: "symbol", ...symbolParts(name) }));

function brackets(body: Notation, shape: Brackets["shape"] = "round"): Notation {
  return { type: "brackets", shape, body };
}

/** With separators between them. */
export function listed(items: Notation[]): Notation {
  const parts: Notation[] = [];
  items.forEach((item, index) => {
    if (index > 0) parts.push({ type: "separator" });
    append(parts, item);
  });
  return { type: "row", items: parts };
}

export const ELLIPSIS: Notation = { type: "ellipsis" };

/** Of more than `most` items, the first and the last. */
export function abridged(items: Notation[], most: number): Notation[] {
  return items.length <= most ? items : [...items.slice(0, 3), ELLIPSIS, ...items.slice(-2)];
}

/** f(a; b) */
export function applied(name: string, args: Notation[]): Notation {
  return row(symbolNotation(name), brackets(listed(args)));
}

/** Whether it ends in a sign such as Σ, which would take a following factor for part of its term. */
function endsOpen(expression: Expression): boolean {
  if (expression.type === "range") return expression.name !== "integral";
  if (expression.type === "negate") return endsOpen(expression.body);
  if (expression.type === "binary") return expression.operator === "*" && endsOpen(expression.right);
  return expression.type === "call" && (expression.name === "sum" || expression.name === "product");
}

function isSum(expression: Expression): boolean {
  return expression.type === "binary" && "+-".includes(expression.operator);
}

function startsWithSign(notation: Notation): boolean {
  return notation.type === "row" && notation.items[0]?.type === "sign";
}

function isPlainBase(notation: Notation): boolean {
  if (notation.type === "number") return notation.unit === "" && notation.exponent === undefined;
  if (notation.type === "symbol") return notation.primes === 0 && notation.superscripts.length === 0 && !notation.delta;
  return notation.type === "brackets";
}

export class Notator {
  private readonly lists: ReadonlySet<string>;
  private readonly index: string;

  /** The names in `lists` get the running index. */
  constructor(lists: ReadonlySet<string> = new Set(), index: string = "i") {
    this.lists = lists;
    this.index = index;
  }

  /** An expression that something else already sets apart: a line, brackets, a root, a comparison's side. */
  whole(expression: Expression): Notation {
    switch (expression.type) {
      case "number":
        return numberNotation(expression.printed, expression.unit.text);
      case "name":
        return this.name(expression.name);
      case "binary":
        return this.binary(expression.operator, expression.left, expression.right);
      case "pi":
        return symbolNotation("pi");
      case "group":
        return brackets(this.whole(expression.body));
      case "negate":
        return row({ type: "sign" }, this.following(expression.body, isSum(expression.body)));
      case "call":
        return this.call(expression);
      case "apply":
        return applied(
          expression.name,
          expression.args.map((argument) => this.whole(ungrouped(argument))),
        );
      case "element":
        return row(symbolNotation(expression.list), brackets(this.whole(ungrouped(expression.index)), "square"));
      case "range":
        return this.range(expression);
      case "choice":
        return this.cases(expression);
    }
  }

  condition(condition: Condition): Notation {
    if (condition.type === "relation") {
      const sides = condition.operands.map((side) => this.whole(side));
      return row(
        ...sides.flatMap((side, index) => (index ? [operator(condition.operators[index - 1] ?? ""), side] : [side])),
      );
    }
    const side = (part: Condition): Notation =>
      part.type === "logic" && part.operator !== condition.operator
        ? brackets(this.condition(part))
        : this.condition(part);
    return row(side(condition.left), operator(condition.operator), side(condition.right));
  }

  /** For a place where `variable` hides a list of its name. */
  binding(variable: string): Notator {
    return new Notator(new Set([...this.lists].filter((name) => name !== variable)), this.index);
  }

  private range({ name, body, variable, from, to }: Range): Notation {
    const [sign, symbol] = [LARGE_SIGNS[name], symbolNotation(variable)];
    const [lower, upper] = [this.whole(ungrouped(from)), this.whole(ungrouped(to))];
    const term = this.binding(variable).following(body, isSum(body));
    if (name === "integral")
      return row({ type: "large", sign, below: lower, above: upper }, term, { type: "differential" }, symbol);
    if (name === "sum" || name === "product")
      return row({ type: "large", sign, below: row(symbol, operator("=="), lower), above: upper }, term);
    return row({ type: "large", sign, below: row(lower, operator("<="), symbol, operator("<="), upper) }, term);
  }

  /** ⌈l / 10 mm⌉ · 10 mm says what is done in signs that need no legend. */
  private toStep(call: Call, value: Expression, step: Expression): Notation {
    const steps = this.call({ ...call, args: [{ type: "binary", operator: "/", left: value, right: step }] });
    return row(steps, operator("*"), this.following(step, isSum(step) || endsOpen(step)));
  }

  private name(name: string): Notation {
    return symbolNotation(this.lists.has(name) ? withSubscript(name, this.index) : name);
  }

  /** An operand. A negative number is always bracketed. */
  private operand(expression: Expression, needsBrackets: boolean = false): Notation {
    const { type } = expression;
    const notation = this.whole(expression);
    return needsBrackets || (type === "number" && expression.printed[0] === "-") || type === "choice"
      ? brackets(notation)
      : notation;
  }

  /** An operand after an operator, where a second sign would run into the first. */
  private following(expression: Expression, needsBrackets: boolean): Notation {
    const notation = this.operand(expression, needsBrackets);
    return startsWithSign(notation) ? brackets(notation) : notation;
  }

  /** Above or below a bar. Only a fraction keeps its brackets there, since two bars alone leave the order open. */
  private level(expression: Expression): Notation {
    const notation = this.operand(ungrouped(expression));
    return notation.type === "fraction" ? brackets(notation) : notation;
  }

  private binary(sign: string, left: Expression, right: Expression): Notation {
    if (sign === "/") return { type: "fraction", numerator: this.level(left), denominator: this.level(right) };
    if (sign === "^") {
      const base = this.operand(left);
      return { type: "power", base: isPlainBase(base) ? base : brackets(base), exponent: this.whole(ungrouped(right)) };
    }
    const first = this.operand(left, sign === "*" && (isSum(left) || endsOpen(left)));
    // A row is made anew for each call, so it can grow in place.
    const items = first.type === "row" ? first.items : [first];
    items.push(operator(sign));
    append(items, this.following(right, isSum(right)));
    return { type: "row", items };
  }

  private cases(choice: Choice): Notation {
    const rows: { value: Notation; condition?: Notation }[] = [];
    let rest: Expression = choice;
    for (; rest.type === "choice"; rest = ungrouped(rest.otherwise)) {
      rows.push({ value: this.whole(ungrouped(rest.then)), condition: this.condition(rest.condition) });
    }
    return { type: "cases", rows: [...rows, { value: this.whole(rest) }] };
  }

  private call(call: Call): Notation {
    const argument = ungrouped(call.args[0] as Expression);
    if (call.args[1] && ROUNDINGS.includes(call.name)) return this.toStep(call, argument, call.args[1]);
    switch (call.name) {
      case "sqrt":
        return { type: "root", body: this.whole(argument) };
      case "cbrt":
        return { type: "root", body: this.whole(argument), degree: 3 };
      case "abs":
      case "ceil":
      case "floor":
        return brackets(this.whole(argument), call.name);
      case "sum":
      case "product": {
        const term = this.whole(argument);
        return row(
          call.name === "sum" ? { type: "sum" } : { type: "large", sign: "∏" },
          term.type === "symbol" || term.type === "power" ? term : brackets(term),
        );
      }
      case "mean":
        return { type: "fraction", numerator: this.call({ ...call, name: "sum" }), denominator: this.count(argument) };
      case "count":
        return this.count(argument);
      case "min":
      case "max":
        return row({ type: "function", name: call.name }, brackets(this.arguments(call), "curly"));
      case "atan2":
        return row({ type: "function", name: call.name }, brackets(this.arguments(call)));
      default:
        return row({ type: "function", name: FUNCTION_NAMES[call.name] ?? call.name }, brackets(this.whole(argument)));
    }
  }

  /** n(y): how many values the list has. */
  private count(term: Expression): Notation {
    const list = [...namesIn(term, isAggregate)].find((name) => this.lists.has(name));
    return row({ type: "function", name: "n" }, brackets(list === undefined ? this.whole(term) : symbolNotation(list)));
  }

  private arguments({ args, governing }: Call): Notation {
    return listed(
      args.map((argument, index) => {
        const body = this.whole(argument);
        return index === governing ? { type: "governing", body } : body;
      }),
    );
  }
}
