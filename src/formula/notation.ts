/** Maths as it looks, without what it means: the tree that both back ends set. Every bracket is explicit. */

export interface SymbolParts {
  /** Δ before the base. */
  delta: boolean;
  /** One Latin or Greek letter (set italic), or several (a word such as "EI" or "erf"). */
  base: string;
  bar: boolean;
  primes: number;
  /** Set upright with commas between them; Greek names are already letters. */
  subscripts: string[];
  superscripts: string[];
}

export type Operator = "+" | "−" | "·" | "=" | "≠" | "<" | "≤" | ">" | "≥" | "∧" | "∨";

export type LargeSign = "∫" | "∑" | "∏" | "max" | "min";

export type Notation =
  | ({ type: "symbol" } & SymbolParts)
  /** Not negative unless `digits` starts with "-". `digits` has a decimal point; `exponent` is a power of ten. */
  | { type: "number"; digits: string; exponent?: number; unit: string }
  /** Binary: a line may break before it. */
  | { type: "operator"; operator: Operator }
  /** A minus sign that belongs to what follows it. */
  | { type: "sign" }
  /** Between arguments: a semicolon in German, a comma in English. */
  | { type: "separator" }
  /** An upright function name such as "min", "sin" or "log₁₀"; its brackets follow. */
  | { type: "function"; name: string }
  /** Σ */
  | { type: "sum" }
  /** A sign that runs over a range; what it applies to follows. */
  | { type: "large"; sign: LargeSign; below?: Notation; above?: Notation }
  /** The upright d that ends an integral; its variable follows. */
  | { type: "differential" }
  /** Stands for values that are left out. */
  | { type: "ellipsis" }
  | { type: "row"; items: Notation[] }
  | { type: "fraction"; numerator: Notation; denominator: Notation }
  | { type: "power"; base: Notation; exponent: Notation }
  | { type: "root"; body: Notation; degree?: number }
  | { type: "brackets"; shape: "round" | "square" | "curly" | "abs" | "ceil" | "floor"; body: Notation }
  /** A brace over rows of "value, for condition"; the row without a condition reads "otherwise". */
  | { type: "cases"; rows: { value: Notation; condition?: Notation }[] }
  /** The argument of min or max that governs; it is underlined. */
  | { type: "governing"; body: Notation };

export interface NumberColumn {
  head: Notation;
  unit: string;
  digits: string[];
}

/** The terms of a sum over a list too long for a line. */
export interface TermTable {
  /** The lists that enter, then the term itself. */
  columns: NumberColumn[];
  /** The names of those lists. */
  lists: string[];
  /** Single values that enter every term, as "symbol = number". */
  constants: Notation[];
  /** What the terms come to, as "Σ … = number". */
  total: Notation;
}

/** "label place: stage = stage" */
export interface ProofLine {
  label?: "simpson" | "gauss" | "pieces" | "terms" | "extremeAt" | "endAt";
  /** Stands before the label. */
  count?: number;
  /** "x = 2 m" */
  place?: Notation;
  stages: Notation[];
}

/** How a reader follows an integral, a sum, a product or an extreme. */
export interface ProofView {
  /** The stages of "∫ … = number"; none where the line itself says that. */
  statement: Notation[];
  lines: ProofLine[];
}

/** One step, check or condition as it is printed. */
export interface Line {
  /**
   * Joined by "=": the symbol (η for a check), the formula, the numbers, and the result last. Stages that would
   * repeat their neighbour are left out. For a relation: the relation in symbols, then in numbers, joined by "⇒".
   */
  stages: Notation[];
  /** An equation ends in a result to be set bold; a definition and a relation do not. */
  form: "equation" | "definition" | "relation";
  /** The stage before the result only helps the reader, and may go where it would cost a row. */
  hasSpareStage?: boolean;
  /** Of an equation: a stage may hold a `governing` part. */
  mayUnderline?: boolean;
  /** What follows a check's result: "≤ 1.00" or "> 1.00". */
  limit?: Notation;
  /** Why a branch of `a ? b : c` holds, as relations in numbers, each true. Printed after "da" or "since". */
  reasons: Notation[];
  /** What stands in the line as one number, such as a call, as "f(2) = 4". Printed after "mit" or "with". */
  inner: Notation[];
  terms: TermTable[];
  proofs: ProofView[];
}
