import { serialiseRecord } from "../record/serialise.ts";
import type { StatikRecord } from "../record/types.ts";
import { TypstCompiler } from "../render/compiler.ts";
import { renderTypst } from "../render/typst.ts";
import { headline, templateFault, type Fault } from "../project/fault.ts";
import type { Format } from "../project/formats.ts";
import type { Files } from "../project/write-files.ts";
import { SPECIMEN } from "./specimen.ts";

function printer(): (warning: Fault) => void {
  const printed = new Set<string>();
  return (warning) => {
    const line = headline(warning);
    if (!printed.has(line)) console.error(line);
    printed.add(line);
  };
}

/** Record in, files out. Typst remembers its work, so a further document is quicker to the extent that it is the same. */
export class Typesetter {
  private readonly formats: readonly Format[];
  private readonly templatesDir: string | undefined;
  private readonly onWarning: (warning: Fault) => void;
  private started: TypstCompiler | undefined;

  /** @param onWarning Hears what Typst warns of while it sets a PDF. By default, each is printed once. */
  constructor(
    formats: readonly Format[],
    templatesDir: string | undefined,
    onWarning: (warning: Fault) => void = printer(),
  ) {
    this.onWarning = onWarning;
    this.formats = formats;
    this.templatesDir = templatesDir;
  }

  private get compiler(): TypstCompiler {
    return (this.started ??= new TypstCompiler());
  }

  /** Chores that the first document would otherwise have to wait for. */
  warmUps(): (() => void)[] {
    const render = (): string => renderTypst(SPECIMEN, { only: ["T1"] });
    return this.formats.includes("pdf") ? [() => this.compiler, render] : [render];
  }

  /** The whole document's pages for the preview. */
  vector(record: StatikRecord): Uint8Array {
    return this.compiler.vector(renderTypst(record, { templatesDir: this.templatesDir }));
  }

  /** The record itself, and the document in each format. */
  async files(record: StatikRecord): Promise<Files> {
    const { formats, templatesDir } = this;
    const compiler = formats.includes("pdf") ? this.compiler : undefined;
    const { name } = record.document;
    const files: Files = new Map();
    if (compiler || formats.includes("typ")) {
      const source = renderTypst(record, { templatesDir });
      if (compiler) files.set(`${name}.pdf`, compiler.pdf(source, record));
      for (const warning of compiler?.warnings ?? []) {
        this.onWarning({ ...("file" in warning ? templateFault(warning) : warning), severity: "warning" });
      }
      if (formats.includes("typ")) files.set(`${name}.typ`, source);
    }
    if (formats.includes("tex")) {
      const { renderLatex } = await import("../render/latex.ts").catch((error) => Promise.reject(error));
      files.set(`${name}.tex`, renderLatex(record, { templatesDir }));
    }
    return files.set(`${name}.json`, serialiseRecord(record));
  }
}
