import { InputError, quoted } from "../base/errors.ts";
import { memoised } from "../base/memoised.ts";
import { parseQuantity, type Quantity } from "../quantity/quantity.ts";
import { lowerSuperscripts } from "../quantity/superscript.ts";
import { canonicalSymbol, NAME_PATTERN } from "./symbol.ts";

export type Token =
  | { type: "number"; text: string; quantity: Quantity }
  | { type: "name" | "function" | "list" | "punctuation"; text: string };

const MAX_FORMULA_LENGTH = 2000;
export const MAX_FORMULA_DEPTH = 40;

const NUMBER = String.raw`((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)(?:\s*\[([^\]]*)\]|\s*(°)|,(\d+))?`;

/** What can be read without its neighbours: a number with its unit, a name with the bracket after it, or anything else. */
function piecePatterns(name: string, flags: string): { one: RegExp; all: RegExp } {
  const source = String.raw`${NUMBER}|(${name})(\[|\s*\()?|<=|>=|==|!=|\*\*|&&|\|\||\S`;
  return { one: new RegExp(source, flags), all: new RegExp(source, `g${flags}`) };
}

const BEYOND_ASCII = /[^ -~]/;
const ASCII_PIECES = piecePatterns(String.raw`[A-Za-z][\w']*`, "");
/** All the world's letters take milliseconds to compile, and most formulas have none but ASCII's. */
let anyPieces: typeof ASCII_PIECES | undefined;
const piecesFor = (text: string): typeof ASCII_PIECES =>
  BEYOND_ASCII.test(text) ? (anyPieces ??= piecePatterns(NAME_PATTERN.source, "u")) : ASCII_PIECES;

const SPELLINGS = new Map(Object.entries({ "·": "*", "⋅": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=" }));
const PUNCTUATION = new Set(["+", "-", "*", "/", "^", "(", ")", "]", ",", "?", ":", "<", "<=", ">", ">=", "==", "!="]);
const BRACKETS = new Set("()[]");
const MENDS: Record<string, string> = {
  "=": 'A step has one "=", after its symbol. A condition compares with <=, >= or ==.',
  "**": 'Write a power with "^".',
  "&&": 'Write "and".',
  "||": 'Write "or".',
  ";": "Separate arguments with a comma and a space: min(1, a).",
  "[": "Square brackets hold the unit of a number, as in 30 [mm], or follow a list without a space: F[2]. Group with round ones.",
  "%": "Write a percentage as 5 [%].",
  "|": "Write an absolute value as abs(a).",
  ".": 'A point belongs between digits; a subscript follows "_".',
};

export function tooDeep(): InputError {
  return new InputError(`The formula is nested more than ${MAX_FORMULA_DEPTH} deep.`, "Split it into several steps.");
}

function readNumber(number: string, unit: string | undefined, decimals: string | undefined): Token {
  if (decimals) {
    throw new InputError(
      `"${number},${decimals}" is ambiguous in a formula.`,
      `Write ${number}.${decimals} for one number, or "${number}, ${decimals}" with a space for two arguments.`,
    );
  }
  const quantity = parseQuantity(unit === undefined ? number : `${number} [${unit}]`);
  return { type: "number", text: quantity.printed + (quantity.unit.text && ` [${quantity.unit.text}]`), quantity };
}

function readName(name: string, bracket: string | undefined): Token[] {
  if (name === "and" || name === "or")
    return [{ type: "punctuation", text: name }, ...(bracket ? [readSign(bracket)] : [])];
  const text = canonicalSymbol(name);
  if (!bracket) return [{ type: "name", text }];
  return [
    { type: bracket === "[" ? "list" : "function", text },
    { type: "punctuation", text: bracket },
  ];
}

function readSign(written: string): Token {
  const text = SPELLINGS.get(written) ?? written;
  if (PUNCTUATION.has(text)) return { type: "punctuation", text };
  throw new InputError(
    `${quoted(text)} has no place in a formula.`,
    MENDS[text] ?? "A formula holds numbers, names, + - * / ^, round brackets and functions.",
  );
}

const readPiece = memoised((piece): readonly Token[] => {
  const match = piecesFor(piece).one.exec(piece)!;
  if (match[1] !== undefined) return [readNumber(match[1], match[2] ?? match[3], match[4])];
  return match[5] === undefined ? [readSign(piece)] : readName(match[5], match[6]?.trim());
});

function neverClosed(bracket: string): InputError {
  return new InputError(
    `The formula has a "${bracket}" that is never closed.`,
    `Add its "${bracket === "(" ? ")" : "]"}".`,
  );
}

function endsOperand({ type, text }: Token): boolean {
  return type === "punctuation" ? text === ")" || text === "]" : type === "name" || type === "number";
}

function missingOperator(previous: Token, token: Token): InputError {
  const asUnit = previous.type === "number" && token.type === "name";
  return new InputError(
    `An operator is missing between "${previous.text}" and "${token.text}".`,
    `Write "*" for a product${asUnit ? `, or ${previous.text} [${token.text}] for a quantity` : ""}.`,
  );
}

/** @param open The brackets that are open, which it updates. */
function followBracket(bracket: string, open: string[]): void {
  if (bracket === "(" || bracket === "[") {
    if (open.push(bracket) > MAX_FORMULA_DEPTH) throw tooDeep();
    return;
  }
  const opening = bracket === ")" ? "(" : "[";
  const last = open.pop();
  if (last === undefined) {
    throw new InputError(`The formula has a "${bracket}" too many.`, `Remove it, or add its "${opening}".`);
  }
  if (last !== opening) throw neverClosed(last);
}

export function tokenise(formula: string): Token[] {
  if (formula.length > MAX_FORMULA_LENGTH) {
    throw new InputError(
      `The formula is longer than ${MAX_FORMULA_LENGTH} characters.`,
      "Split it into several steps.",
    );
  }
  const tokens: Token[] = [];
  const open: string[] = [];
  const source = BEYOND_ASCII.test(formula) ? lowerSuperscripts(formula.replace(/[−–]/g, "-")) : formula;
  const pieces = source.match(piecesFor(source).all) ?? [];
  let operand: Token | undefined;
  for (let index = 0; index < pieces.length; index++) {
    const read = readPiece(pieces[index]!);
    const first = read[0]!;
    const last = read[read.length - 1]!;
    if (operand && (first.type !== "punctuation" || first.text === "(")) throw missingOperator(operand, first);
    if (last.type === "punctuation" && BRACKETS.has(last.text)) followBracket(last.text, open);
    if (first !== last) tokens.push(first);
    tokens.push(last);
    operand = endsOperand(last) ? last : undefined;
  }
  if (open[0] !== undefined) throw neverClosed(open[0]);
  return tokens;
}

/** The formula in one spacing, so that retyping it changes no record. */
export function joinTokens(tokens: readonly Token[]): string {
  const pieces = tokens.map(({ type, text }, index) => {
    if (type !== "punctuation") return text;
    if (text === ",") return ", ";
    return index > 0 && !"()[]^".includes(text) && endsOperand(tokens[index - 1]!) ? ` ${text} ` : text;
  });
  return pieces.join("");
}
