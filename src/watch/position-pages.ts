import type { StatikRecord } from "../record/types.ts";
import { TypstCompiler } from "../render/compiler.ts";
import { renderTypst } from "../render/typst.ts";

const BLOCK = "\n#previewed(";
const END_OF_PIECE = "\n] // end of piece";

/** Without the blocks after the one that follows an entry. Pages fill from the top, so those above it stay the same. */
export function cutShort(source: string, pos: string, id: string): string | undefined {
  const entry = source.indexOf(`"nachweis://${encodeURIComponent(pos)}/${encodeURIComponent(id)}"`);
  const next = entry < 0 ? -1 : source.indexOf(BLOCK, entry);
  const cut = next < 0 ? -1 : source.indexOf(BLOCK, next + 1);
  return cut < 0 ? undefined : source.slice(0, cut) + source.slice(source.indexOf(END_OF_PIECE, cut));
}

let compiler: TypstCompiler | undefined;

/** One position's pages in Typst's vector format. Throws if a template is broken. */
export class PositionPages {
  readonly pos: string;
  private readonly render: (until?: string) => string;
  /** A project's own template may look ahead, as for "page 1 of 4", so it always gets the whole position. */
  private readonly mayBeCut: boolean;
  private source: string | undefined;
  private beginning = "";
  private all: Uint8Array | undefined;

  /** @param changed The ids of the entries to mark. */
  constructor(record: StatikRecord, pos: string, changed: string[], templatesDir: string) {
    const options = { templatesDir, only: [pos], markSteps: true, highlight: { [pos]: changed } };
    this.pos = pos;
    this.render = (until) => renderTypst(record, { ...options, until });
    this.mayBeCut = record.document.templates === undefined;
  }

  /** Of what `pages` will set. */
  sourceUntil(id: string | undefined): string {
    const cut = (source: string): string | undefined =>
      id !== undefined && this.mayBeCut ? cutShort(source, this.pos, id) : undefined;
    const mayBegin = id !== undefined && this.mayBeCut && this.source === undefined;
    const short = mayBegin ? (cut(this.beginning) ?? cut((this.beginning = this.render(id)))) : undefined;
    return short ?? cut((this.source ??= this.render())) ?? this.source;
  }

  /** @param until An entry after which the rest may be left out. */
  pages(until: string | undefined): Uint8Array {
    if (this.all) return this.all;
    const source = this.sourceUntil(until);
    const pages = (compiler ??= new TypstCompiler()).vector(source);
    if (source === this.source) this.all = pages;
    return pages;
  }
}
