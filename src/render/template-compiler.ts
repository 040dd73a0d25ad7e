/** Handlebars's compiler, which only a project's own templates and the search for a fault need. */
import Handlebars from "handlebars";
import handlebarsOptions from "./handlebars-options.json" with { type: "json" };
import type { TemplateFile } from "./templates.ts";

export type Run = (context: unknown, options?: Handlebars.RuntimeOptions) => string;

export interface Place {
  file: string;
  line: number;
  column: number;
}

/** What the view holds is escaped already, and a misspelt field must not print as nothing. */
const OPTIONS: CompileOptions = handlebarsOptions;

/** Each line preceded by its `Place`, between two of `mark`. */
export function stamped(mark: string, { file, line, column }: Place, text: string): string {
  const stamp = (index: number): string => JSON.stringify({ file, line: line + index, column: index ? 1 : column });
  return text
    .split("\n")
    .map((part, index) => mark + stamp(index) + mark + part)
    .join("\n");
}

/** @param mark With it, each piece of the template's own text is `stamped`. */
export function compileTemplate({ path, text }: TemplateFile, mark?: string): Run {
  if (mark === undefined) return Handlebars.compile(text, OPTIONS);
  const program = Handlebars.parse(text);
  const visitor = new Handlebars.Visitor();
  visitor.ContentStatement = (content) => {
    const original = content.original as unknown as string;
    const skipped = original.slice(0, Math.max(0, original.indexOf(content.value))).split("\n").length - 1;
    const { line, column } = content.loc.start;
    const place = { file: path, line: line + skipped, column: skipped > 0 ? 1 : column + 1 };
    content.value = stamped(mark, place, content.value);
  };
  visitor.accept(program);
  return Handlebars.compile(program, OPTIONS);
}
