import { join } from "node:path";
import type * as Binding from "@myriaddreamin/typst-ts-node-compiler";
import { InputError } from "../base/errors.ts";
import type { StatikRecord } from "../record/types.ts";
import { collectGarbageSoon } from "./collect-garbage.ts";
import { hideMachineFonts } from "./machine-fonts.ts";
import { missingFonts } from "./missing-fonts.ts";
import { imageAsSvg, unreadableImage } from "./images.ts";
import { originOf } from "./source-origins.ts";
import { TemplateError, type TemplateFault } from "./template-error.ts";
import { builtInTemplatesDir } from "./templates.ts";
import { createCompiler } from "./typst-binding.ts";
import { typstMarkup } from "./typst-markup.ts";
import { PIECE, putPieces } from "./typst-pieces.ts";

interface Diagnostic {
  message: string;
  range: { start: { line: number; character: number } } | null;
}

/** With its place, if that lies in a template. */
export type TypstWarning = TemplateFault | { message: string };

interface Compiled {
  document: Binding.NodeTypstDocument;
  warnings: Diagnostic[];
}

/**
 * After how many compilations the cache is swept, and how many sweeps a layout outlives unused.
 * A sweep visits the whole cache, which a preview should seldom wait for.
 */
const SWEEPS = { document: { every: 1, age: 10 }, preview: { every: 8, age: 2 } };
/** An instance holds on to every version of every file it was given. The cache is global and outlives it. */
const COMPILATIONS_PER_INSTANCE = 32;
/** A first source of more characters than `from` is laid out in stages. Below that, they cost more time than they are worth. */
const STAGES = { from: 3e6, size: 1e6, most: 10 };
const PACKAGE = /\b(?:import|include)\s*\(?\s*"@[\w-]+\//;
const MEND = "Mend it, or delete the file to get the built-in template back.";
const FONT_MEND = 'Name a shipped font: "Libertinus Serif", "New Computer Modern" or "New Computer Modern Math".';

/** Typst, kept alive so that it lays out again only what an edit changed. */
export class TypstCompiler {
  /** Of the last document. */
  warnings: TypstWarning[] = [];
  /** No such folder exists, so a document can read no file. */
  private readonly workspace: string = join(builtInTemplatesDir(), "nothing");
  private typst: Binding.NodeCompiler = createCompiler(this.workspace);
  private readonly files = new Map<string, string>();
  private readonly stages: typeof STAGES;
  private unswept = 0;
  private compilations = 0;

  /** @param stages For tests. */
  constructor(stages: typeof STAGES = STAGES) {
    this.stages = stages;
  }

  /** PDF/A-2b, dated by the record. */
  pdf(source: string, record: Pick<StatikRecord, "project">): Uint8Array {
    const creationTimestamp = Math.max(0, Date.parse(record.project.date) / 1000 || 0);
    const document = this.compile(source, "document");
    try {
      return this.typst.pdf(document, { pdfStandard: "a-2b", pdfTags: false, creationTimestamp });
    } catch (error) {
      const { code, message } = error as Error & { code?: string };
      throw this.blame(source, [{ message: message || (code ?? ""), range: null }]);
    }
  }

  /** The pages in typst.ts's vector format. */
  vector(source: string): Uint8Array {
    return this.typst.vector(this.compile(source, "preview"));
  }

  /** A page just the size of the image. */
  imagePage(record: StatikRecord, key: string, svg: string = imageAsSvg(record, key)): Uint8Array {
    const page = '#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#set text(font: "Libertinus Serif")';
    const result = this.attempt("image", `${page}\n#image(bytes(${typstMarkup.text(svg)}), format: "svg")`);
    if (Array.isArray(result)) throw unreadableImage(record, key, result[0]?.message ?? "");
    return this.typst.pdf(result.document, { pdfTags: false, creationTimestamp: 0 });
  }

  private put(name: string, text: string): string {
    const path = join(this.workspace, `${name}.typ`);
    if (this.files.get(name) !== text) this.typst.addSource(path, text);
    this.files.set(name, text);
    return path;
  }

  private attempt(name: string, text: string): Compiled | Diagnostic[] {
    const compiled = this.typst.compile({ mainFilePath: this.put(name, text) });
    const [warned, error] = [compiled.takeWarnings(), compiled.takeError()];
    if (error) return this.typst.fetchDiagnostics(error) as Diagnostic[];
    return {
      document: compiled.result!,
      warnings: warned ? (this.typst.fetchDiagnostics(warned) as Diagnostic[]) : [],
    };
  }

  private warningsOf(text: string): Diagnostic[] {
    const result = this.attempt("trial", text);
    return Array.isArray(result) ? [] : result.warnings;
  }

  private freeMemory({ every, age }: { every: number; age: number }): void {
    if (this.unswept >= every) {
      this.typst.evictCache(age);
      this.unswept = 0;
    }
    this.unswept++;
    if (++this.compilations % COMPILATIONS_PER_INSTANCE > 0) return;
    this.typst = createCompiler(this.workspace);
    this.files.clear();
    collectGarbageSoon();
  }

  private putPieces(name: string, source: string): string {
    return putPieces(name, source, (file, text) => {
      const isNew = this.files.get(file) !== text;
      this.put(file, text);
      return isNew;
    });
  }

  /**
   * Typst caches every call, glyph and paragraph, and only sweeps between compilations. Set in ever longer beginnings,
   * a document finds its earlier pages in the cache, and what they were made from is swept.
   */
  private layOutInStages(name: string, source: string): void {
    const size = Math.max(this.stages.size, source.length / this.stages.most);
    let done = 0;
    for (const { index } of source.matchAll(PIECE)) {
      if (index - done < size || source.length - index < size / 2) continue;
      done = index;
      const mainFilePath = this.put(name, this.putPieces(name, source.slice(0, index)));
      try {
        // Unlike `compile`, this drops the pages at once, not when V8 collects its garbage.
        this.typst.query({ mainFilePath }, { selector: "<nothing>" });
      } catch {
        // A beginning need not compile by itself. The whole document reports its own faults.
        return;
      }
      this.typst.evictCache(1);
    }
  }

  private compile(source: string, name: keyof typeof SWEEPS): Binding.NodeTypstDocument {
    this.freeMemory(SWEEPS[name]);
    this.refusePackages(source);
    const origin = originOf(source);
    const hidden = origin && hideMachineFonts(origin, (text) => this.warningsOf(text));
    const text = hidden?.source ?? source;
    const isStaged = name === "document" && this.compilations === 1 && source.length > this.stages.from;
    if (isStaged) this.layOutInStages(name, text);
    let result = this.attempt(name, this.putPieces(name, text));
    if (isStaged) this.typst.evictCache(1);
    // Only the lines of the whole source lead back to the templates.
    if (Array.isArray(result) || result.warnings.length > 0) result = this.attempt("whole", text);
    if (Array.isArray(result)) throw this.blame(source, result);
    this.warnings = this.placed(source, hidden ? result.warnings.map(hidden.restore) : result.warnings);
    return result.document;
  }

  /** Throws if text would vanish for want of a font. */
  private placed(source: string, diagnostics: Diagnostic[]): TypstWarning[] {
    const origin = originOf(source);
    const { fonts, others } = missingFonts(source, diagnostics);
    const placed = (message: string, mend: string, range: Diagnostic["range"]): TypstWarning => {
      const place = range && origin?.placeOf(range.start.line, range.start.character);
      return place ? { ...place, message, mend } : { message };
    };
    const warnings = fonts.map(({ name, standIn, start }) => {
      const effect = standIn === undefined ? "its text would be lost" : `"${standIn}" is used`;
      const warning = placed(`There is no font "${name}", so ${effect}.`, FONT_MEND, start ? { start } : null);
      if (standIn !== undefined) return warning;
      throw "file" in warning ? new TemplateError(warning) : new InputError(warning.message, FONT_MEND);
    });
    return [...warnings, ...others.map(({ message, range }) => placed(`Typst: ${message}.`, MEND, range))];
  }

  /** Typst would fetch a package from the network. Within a record's text, the quotation mark is escaped. */
  private refusePackages(source: string): void {
    if (!source.includes('"@')) return;
    const lines = source.split("\n");
    const code = (text: string): string => text.replace(/"(?!@)(?:[^"\\]|\\.)*"|\/\/.*/g, '""');
    const line = lines.findIndex((text) => PACKAGE.test(text) && PACKAGE.test(code(text)));
    if (line < 0) return;
    throw this.blame(source, [
      { message: "a template cannot import packages", range: { start: { line, character: 0 } } },
    ]);
  }

  private blame(source: string, diagnostics: Diagnostic[]): Error {
    const origin = originOf(source);
    const message = `Typst: ${diagnostics[0]?.message.replace(/ \(searched at .*\)/, "; a template cannot read files")}.`;
    if (!origin) return new Error(message);
    for (const key of origin.assets) this.imagePage(origin.record, key);
    const places = diagnostics.flatMap(
      ({ range }) => (range && origin.placeOf(range.start.line, range.start.character)) ?? [],
    );
    // A fault may surface in a built-in file that a user's own has called, or has left a definition out for.
    const place = places.find(({ file }) => !file.startsWith(builtInTemplatesDir())) ?? places[0];
    return place ? new TemplateError({ ...place, message, mend: MEND }) : new Error(message);
  }
}
