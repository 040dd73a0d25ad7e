import { memoisedByObject } from "../base/memoised.ts";
import type { Code, Markup } from "./markup.ts";
import { withTextRuns, type TextRun } from "./typst-runs.ts";
import type { BracketShape, Maths } from "./view/maths.ts";

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n" };

const UNSAFE = /["\\\p{Cc}\u2028\u2029]/u;
const ALL_UNSAFE = new RegExp(UNSAFE, "gu");
const escaped = (character: string): string => ESCAPES[character] ?? " ";

/** A string literal: the only way in which a record's text enters the source. */
function literal(text: string): Code {
  return `"${UNSAFE.test(text) ? text.replace(ALL_UNSAFE, escaped) : text}"` as Code;
}

const OPERATORS = new Map(Object.entries({ "·": "⋅", "/": "\\/", "^": "caret", "⇒": "quad ⇒ quad" }));
const FENCES: Record<BracketShape, { open: string; close: string }> = {
  round: { open: "\\(", close: "\\)" },
  square: { open: "\\[", close: "\\]" },
  curly: { open: "\\{", close: "\\}" },
  abs: { open: "\\|", close: "\\|" },
  ceil: { open: "\\⌈", close: "\\⌉" },
  floor: { open: "\\⌊", close: "\\⌋" },
};

function symbol(parts: Extract<Maths, { type: "symbol" }>, exponent?: string): string {
  let base: string = literal(parts.base);
  if (/^[A-Za-zα-ωΑ-Ω]$/.test(parts.base)) base = parts.base;
  else if (/^[A-Z]+$/.test(parts.base)) base = [...parts.base].join(" ");
  if (parts.bar) base = `overline(${base})`;
  const raised = parts.superscripts.length > 0 ? literal(parts.superscripts.join(",")) : undefined;
  const above = exponent ?? raised;
  const below = parts.subscripts.length > 0 ? `_${literal(parts.subscripts.join(","))}` : "";
  return `${parts.delta ? "Δ " : ""}${base}${"'".repeat(parts.primes)}${below}${above ? `^(${above})` : ""}`;
}

const plainSymbol = memoisedByObject(symbol);

function setRow(items: (Maths | TextRun)[], large: boolean, nested: boolean): string {
  let code = "";
  let before: Maths["type"] | "run" | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const { type } = item;
    // Typst would keep a space beside a run and after a sign, and take a sign for a binary minus after a space.
    if (before && before !== "sign" && before !== "run" && type !== "run") code += " ";
    // Without the comment, a power would take the run before its bracket into its base.
    if (before === "run" && type === "power") code += "/**/";
    if (type === "run") code += literal(item.text);
    else if (type === "sign" && before && before !== "operator") code += 'class("unary",−)';
    // At the start of a row it would take a binary operator for a sign.
    else if (before === "space" && type === "operator" && "+−".includes(item.operator))
      code += `class("binary",${item.operator})`;
    else code += set(item, large, nested);
    before = type;
  }
  return code;
}

/** @param large Whether a fraction here is set at full size; `nested` ones would shrink by themselves. */
function set(maths: Maths, large: boolean, nested = false): string {
  const { type } = maths;
  if (type === "operator") return OPERATORS.get(maths.operator) ?? maths.operator;
  if (type === "symbol") return plainSymbol(maths);
  if (type === "row") return setRow(large ? withTextRuns(maths.items) : maths.items, large, nested);
  if (type === "number") return maths.result ? `#result(${literal(maths.text)})` : literal(maths.text);
  return setOther(maths, large, nested);
}

function setOther(
  maths: Exclude<Maths, { type: "operator" | "symbol" | "row" | "number" }>,
  large: boolean,
  nested: boolean,
): string {
  const again = (part: Maths): string => set(part, large, nested);
  switch (maths.type) {
    case "sign":
      return "−";
    case "separator":
      return maths.mark === ":" ? 'class("punctuation",\\:) med' : `\\${maths.mark} med`;
    case "function":
      return `op(${literal(maths.name)})`;
    case "word":
      return `med ${literal(maths.text)} med`;
    case "sum":
      return "∑";
    case "large": {
      const sign = maths.sign.length > 1 ? `op(${literal(maths.sign)})` : maths.sign;
      const limit = (mark: string, part?: Maths): string => (part ? `${mark}(${set(part, false)})` : "");
      return `limits(${sign})${limit("_", maths.below)}${limit("^", maths.above)}`;
    }
    case "differential":
      return "dif";
    case "fraction": {
      const fraction = `frac(${set(maths.numerator, large, true)},${set(maths.denominator, large, true)})`;
      return large && nested ? `display(${fraction})` : fraction;
    }
    case "power": {
      const { base } = maths;
      const exponent = set(maths.exponent, false);
      if (base.type === "symbol" && base.superscripts.length + base.primes === 0) return symbol(base, exponent);
      const inner = again(base);
      if (base.type === "number" || base.type === "brackets") return `${inner}^(${exponent})`;
      // An empty string keeps Typst from merging the exponent with one that the base has already.
      return `attach(${inner}${base.type === "fence" ? "" : ' ""'},tr:${exponent})`;
    }
    case "root":
      return maths.degree ? `root(${Number(maths.degree)},${again(maths.body)})` : `sqrt(${again(maths.body)})`;
    case "brackets":
      if (maths.shape === "round") return `(${again(maths.body)})`;
      if (maths.shape === "square") return `lr(\\[${again(maths.body)}\\])`;
      return maths.shape === "curly" ? `{${again(maths.body)}}` : `${maths.shape}(${again(maths.body)})`;
    case "fence":
      return `fence(${FENCES[maths.shape][maths.side]},#"${maths.side === "open" ? "opening" : "closing"}",#${maths.tall})`;
    case "cases": {
      const cell = (part: Maths): string => set(part, large, true);
      return `cases(${maths.rows.map(({ value, condition }) => `${cell(value)} & quad ${cell(condition)}`).join(",")})`;
    }
    case "governing":
      return `governs(${again(maths.body)})`;
    case "space":
      return maths.like ? `unseen(${again(maths.like)})` : "indent";
  }
}

export const typstMarkup: Markup = {
  none: "none" as Code,
  text: literal,
  bare: literal,
  token: (value) => (typeof value === "string" ? literal(value) : (String(value) as Code)),
  join: (pieces) => (pieces.length === 1 ? pieces[0]! : (`{${pieces.join(";")}}` as Code)),
  style: (style, body) => `${style}(${body})` as Code,
  maths: (maths) => `$${set(maths, false)}$` as Code,
  formula(rows) {
    if (rows.length === 0) return "()" as Code;
    const lines = rows.map(({ maths, narrowTo }) => {
      const line = `$display(${set(maths, true)})$` as Code;
      return narrowTo === undefined ? line : this.narrow(line, narrowTo);
    });
    // Joined, it is kept as one string, and not as the hundreds of pieces that the collector would move.
    return ["(", lines.join(",\n    "), lines.length === 1 ? ",)" : ")"].join("") as Code;
  },
  link: (anchor, body) => `jump(${literal(anchor)}, ${body})` as Code,
  page(anchor, numbering) {
    const how = typeof numbering === "string" ? `"${numbering}", none` : `"own", ${literal(numbering.start)}`;
    return `page-of(${literal(anchor)}, ${how})` as Code;
  },
  anchor: (name) => `anchor(${literal(name)})` as Code,
  address: (url, body) => `link(${literal(url)}, ${body})` as Code,
  narrow: (body, width) => `narrow(${body}, ${width}mm)` as Code,
  gauge: (utilisation, ok) => `gauge(${utilisation}, ${ok})` as Code,
  changeBar: "change-bar" as Code,
};
