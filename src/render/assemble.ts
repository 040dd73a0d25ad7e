/** Runs a back end's Handlebars templates, and knows which template wrote which line. */
import type Handlebars from "handlebars";
import runtime from "handlebars/runtime.js";
import { didYouMean } from "../base/errors.ts";
import { PRECOMPILED } from "./precompiled.ts";
import { compileTemplate, stamped, type Place, type Run } from "./template-compiler.ts";
import { TemplateError } from "./template-error.ts";
import { builtInTemplatesDir, loadTemplates, type BackEnd, type TemplateFile } from "./templates.ts";

type Templates = Map<string, TemplateFile>;

const MEND = "Mend it, or delete the file to get the built-in template back.";
/** Encloses a `Place` in traced output. No template or escaped text holds it. */
const TRACE = "\0";

function faultIn({ path, text }: TemplateFile, error: unknown, templates: Templates): TemplateError {
  if (error instanceof TemplateError) return error;
  const { message, lineNumber, column } = error as Error & { lineNumber?: number; column?: number };
  const syntax = /^(?:Parse|Lexical) error on line (\d+)/.exec(message);
  const [, missing] = /^(?:The partial|There is no template) "?([^\s"]+)/.exec(message) ?? [];
  const named =
    missing === undefined ? 0 : text.split("\n").findIndex((line) => line.includes(missing) && line.includes("{{"));
  const line = lineNumber ?? (syntax ? Number(syntax[1]) : Math.max(0, named) + 1);
  const cause = syntax
    ? `Handlebars cannot read this: ${message.split("\n").at(-1)}`
    : message.replace(/ - \d+:\d+$/, "").replace(/^(".*") not defined in .*/s, "There is no field or helper $1 here");
  const names = [...templates.keys()].map((name) => name.replace(/\.hbs$/, ""));
  const mend = (missing === undefined ? "" : didYouMean(missing, names)) + MEND;
  return new TemplateError({ file: path, line, column: (column ?? 0) + 1, message: `${cause}.`, mend });
}

const compiled = new Map<string, { text: string; run: Run }>();

function compile(file: TemplateFile): Run {
  const { path, text } = file;
  if (compiled.get(path)?.text !== text) {
    const ready = PRECOMPILED.get(text);
    compiled.set(path, { text, run: ready ? (runtime as typeof Handlebars).template(ready) : compileTemplate(file) });
  }
  return compiled.get(path)!.run;
}

function run(templates: Templates, view: object, trace: boolean): string {
  const partials: Record<string, Run> = {};
  for (const [name, file] of templates) {
    if (!name.endsWith(".hbs")) continue;
    let template: Run | undefined;
    partials[name.slice(0, -".hbs".length)] = (context, options) => {
      try {
        template ??= trace ? compileTemplate(file, TRACE) : compile(file);
        return template(context, options);
      } catch (error) {
        throw faultIn(file, error, templates);
      }
    };
  }
  const included: string[] = [];
  const include = (name: string): string => {
    const file = templates.get(name);
    if (!file) throw new Error(`There is no template "${name}"`);
    included.push(file.text);
    return trace ? stamped(TRACE, { file: file.path, line: 1, column: 1 }, file.text.trimEnd()) : file.text.trimEnd();
  };
  // A project's copy of a layout file may lack a function that the built-in one has.
  const known = new Map<string, boolean>();
  const defined = (name: string): boolean => {
    const definitions = [`#let ${name}(`, `\\newcommand\\${name}[`];
    if (!known.has(name))
      known.set(
        name,
        included.some((text) => definitions.some((start) => text.includes(start))),
      );
    return known.get(name)!;
  };
  return partials.document!(view, { partials, helpers: { include, defined } });
}

function sourceOf(templates: Templates, view: object): string {
  try {
    return run(templates, view, false);
  } catch (error) {
    // The precompiled templates do not know their lines. Traced, they meet the same fault and do.
    run(templates, view, true);
    throw error;
  }
}

export interface Assembly {
  source: string;
  /** Of the project's own templates. */
  ownTexts: string[];
  /** Where the character at a line and column of `source`, both from 0, comes from. */
  placeOf(line: number, column: number): Place | undefined;
}

export function assemble(backEnd: BackEnd, view: object, templatesDir: string | undefined): Assembly {
  const templates = loadTemplates(backEnd, templatesDir);
  let lines: string[] | undefined;
  return {
    source: sourceOf(templates, view),
    ownTexts: [...templates.values()]
      .filter(({ path }) => !path.startsWith(builtInTemplatesDir()))
      .map(({ text }) => text),
    placeOf(line, column) {
      lines ??= run(templates, view, true).split("\n");
      const before = lines
        .slice(0, line)
        .findLast((text) => text.includes(TRACE))
        ?.split(TRACE)
        .at(-2);
      let place = before === undefined ? undefined : (JSON.parse(before) as Place);
      let [start, passed] = [column, 0];
      for (const [index, part] of (lines[line] ?? "").split(TRACE).entries()) {
        if (passed > column) break;
        if (index % 2) [place, start] = [JSON.parse(part) as Place, passed];
        else passed += [...part].length;
      }
      return place && { ...place, column: place.column + column - start };
    },
  };
}
