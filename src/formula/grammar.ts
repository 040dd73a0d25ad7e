/** mathjs's parser, given plain nodes to build. Its own nodes can calculate, and take longer to set up than a script to run. */
import * as mathjs from "mathjs/number";
import { InputError } from "../base/errors.ts";

/** A formula in which every name and number is a placeholder: "t" and its place among the tokens. */
export interface Shape {
  /** "other" is a range such as a:b, since nothing else gets past the tokeniser. */
  kind: "symbol" | "call" | "group" | "choice" | "operation" | "other";
  /** Of a symbol, or of a call's name. */
  place: number;
  /** Several for a chain of comparisons. */
  operators: string[];
  parts: Shape[];
}

const COMPARISONS: Record<string, string> = {
  smaller: "<",
  smallerEq: "<=",
  larger: ">",
  largerEq: ">=",
  equal: "==",
  unequal: "!=",
};

/** What mathjs calls with `new`. It takes only a symbol for the name of a call, and tells one by these two marks. */
function nodeClass<Given extends unknown[]>(
  kind: Shape["kind"],
  fields: (...given: Given) => Partial<Shape>,
): new (...given: Given) => object {
  return class {
    constructor(...given: Given) {
      Object.assign(this, { kind, place: NaN, operators: [], parts: [] }, fields(...given));
    }
    get isNode(): boolean {
      return true;
    }
    get isSymbolNode(): boolean {
      return kind === "symbol";
    }
  };
}

/** Where a value is due, mathjs takes "and" and "or" for names. */
function symbolFields(name: string): Partial<Shape> {
  if (name !== "and" && name !== "or") return { place: Number(name.slice(1)) };
  throw new InputError(`"${name}" needs a comparison on each side.`, `Write it like "a < b ${name} c < d".`);
}

type Parse = (source: string) => Shape;
type Factory = ((dependencies: object) => Parse) & { dependencies: string[] };

const { createParse } = mathjs as unknown as { createParse: Factory };
const Other = nodeClass("other", () => ({}));

/** Throws mathjs's `SyntaxError`, whose `char` is the column. */
export const parseShape: Parse = createParse({
  ...Object.fromEntries(createParse.dependencies.map((name) => [name, Other])),
  typed: Object.assign((_: string, { string }: { string: Parse }) => string, { addConversion() {} }),
  SymbolNode: nodeClass("symbol", symbolFields),
  FunctionNode: nodeClass("call", ({ place }: Shape, parts: Shape[]) => ({ place, parts })),
  ParenthesisNode: nodeClass("group", (body: Shape) => ({ parts: [body] })),
  ConditionalNode: nodeClass("choice", (...parts: Shape[]) => ({ parts })),
  OperatorNode: nodeClass("operation", (sign: string, _: string, parts: Shape[]) => ({ operators: [sign], parts })),
  RelationalNode: nodeClass("operation", (names: string[], parts: Shape[]) => ({
    operators: names.map((name) => COMPARISONS[name]!),
    parts,
  })),
});
