/** Reads the SVG that typst.ts makes of a page into flat lists. Building a DOM of it would take ten times as long. */

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];
export type Attributes = Partial<Record<string, string>>;

/** In pt from the page's top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

type Glyph = { id: string; x: number; y: number };

/** Glyphs in one colour, or a shape. */
export type Mark = { matrix: Matrix; attributes: Attributes; glyphs?: Glyph[] };

interface Run extends Box {
  matrix: Matrix;
  /** Escaped as in XML. */
  text: string;
}

export interface Link extends Box {
  /** The entry that it covers, or the page and height that it leads to. */
  target: { pos: string; id: string } | { page: number; y: number };
}

export interface Artwork {
  svg: string;
  /** Undefined if the page has more than glyphs and plain shapes: an image, a gradient, a clip. */
  marks: Mark[] | undefined;
  /** Texts and links in reading order; a link follows what it covers. */
  layer: (Run | Link)[];
}

const NUMBER = "([-\\d.]+)";
/** Nearly all of a page is these three, as typst.ts writes them. Any other tag is read attribute by attribute. */
const PLACED = `<g transform="translate\\(${NUMBER},${NUMBER}\\)" data-tid="[^"]*">`;
const FRAME = `(<g data-tid="[^"]*" class="typst-group">)`;
const USES = `(?:<use x="[-\\d.]+" y="[-\\d.]+" href="#[^"]+"/>)*`;
const RUN =
  `<g data-tid="[^"]*" class="typst-text" fill="(#\\w+)" transform="scale\\(${NUMBER},${NUMBER}\\)">(${USES})` +
  `<g transform="scale\\(16,-16\\)"><foreignObject x="0" y="${NUMBER}" width="${NUMBER}" height="${NUMBER}">` +
  "<h5:div[^>]*>([^<]*)</h5:div></foreignObject></g></g></g>";
const TAG = new RegExp(`${PLACED}(?:${FRAME}|${RUN})?|<(/?)([\\w:]+)([^>]*)>([^<]*)`, "g");
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
const GLYPH = /(?:^|<use) x="([-\d.]+)" y="([-\d.]+)" href="#([^"]+)"\//g;
const ENTRY_LINK = /^nachweis:\/\/([^/]*)\/(.*)$/;
const INNER_LINK = /^handleTypstLocation\(this, (\d+), [-\d.]+, ([-\d.]+)\)/;
const PLAIN_GROUP = /^(transform|class|fill|data-.*)$/;
const PLAIN_SHAPE = /^(class|d|fill|fill-rule|stroke|stroke-(width|miterlimit|linecap|linejoin|dasharray|dashoffset))$/;

export function attributesOf(tag: string): Attributes {
  const attributes: Attributes = {};
  ATTRIBUTE.lastIndex = 0;
  for (let found; (found = ATTRIBUTE.exec(tag));) attributes[found[1]!] = found[2];
  return attributes;
}

function isPlain(attributes: Attributes, known: RegExp): boolean {
  for (const name in attributes) if (!known.test(name) || attributes[name]!.startsWith("url(")) return false;
  return true;
}

function product(m: Matrix, p: number, q: number, r: number, s: number, x: number, y: number): Matrix {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = m;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, e + a * x + c * y, f + b * x + d * y];
}

/** Undefined for a transform other than those that typst.ts is known to write. */
function transformed(matrix: Matrix, transform: string): Matrix | undefined {
  const [, name, list = ""] = /^(\w+)\(([^)]*)\)$/.exec(transform) ?? [];
  const [p = 0, q, r = 0, s = 0, x = 0, y = 0] = list.split(/[\s,]+/).map(Number);
  if (q === undefined) return undefined;
  if (name === "translate") return product(matrix, 1, 0, 0, 1, p, q);
  if (name === "scale") return product(matrix, p, 0, 0, q, 0, 0);
  return name === "matrix" ? product(matrix, p, q, r, s, x, y) : undefined;
}

function targetOf({ "xlink:href": address = "", onclick = "" }: Attributes): Link["target"] | undefined {
  const [, pos, id] = ENTRY_LINK.exec(address.replaceAll("&apos;", "'")) ?? [];
  if (pos !== undefined && id !== undefined) return { pos: decodeURIComponent(pos), id: decodeURIComponent(id) };
  const [, page, y] = INNER_LINK.exec(onclick) ?? [];
  return page ? { page: Number(page) - 1, y: Number(y) } : undefined;
}

function boxOf({ x = "0", y = "0", width, height }: Attributes): Box {
  return { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
}

function glyphsIn(tags: string): Glyph[] {
  const glyphs: Glyph[] = [];
  for (let found; (found = GLYPH.exec(tags));) glyphs.push({ id: found[3]!, x: +found[1]!, y: +found[2]! });
  return glyphs;
}

class Reader {
  readonly marks: Mark[] = [];
  readonly layer: Artwork["layer"] = [];
  isPlain = true;
  private readonly outer: Mark[] = [];
  private group: Mark = { matrix: [1, 0, 0, 1, 0, 0], attributes: {} };
  private opened: Attributes = {};

  /** @param found A match of `PLACED`, alone or with what follows it. */
  placed(found: RegExpExecArray): void {
    const matrix = product(this.group.matrix, 1, 0, 0, 1, +found[1]!, +found[2]!);
    if (found[4] === undefined) {
      this.enter({ matrix, attributes: {} });
      if (found[3] !== undefined) this.enter(this.group);
      return;
    }
    const scaled = product(matrix, +found[5]!, 0, 0, +found[6]!, 0, 0);
    this.marks.push({ matrix: scaled, attributes: { fill: found[4] }, glyphs: glyphsIn(found[7]!) });
    const upright = product(scaled, 16, 0, 0, -16, 0, 0);
    this.layer.push({ x: 0, y: +found[8]!, width: +found[9]!, height: +found[10]!, matrix: upright, text: found[11]! });
  }

  open(name: string, rest: string, text: string): void {
    const { matrix, glyphs } = this.group;
    const used = name === "use" && glyphs && glyphsIn(rest)[0];
    if (used) return void glyphs.push(used);
    const attributes = attributesOf(rest);
    if (name === "g" && !rest.endsWith("/")) {
      const inner = attributes.transform === undefined ? matrix : transformed(matrix, attributes.transform);
      this.isPlain &&= inner !== undefined && isPlain(attributes, PLAIN_GROUP);
      this.enter({ matrix: inner ?? matrix, attributes });
      if (attributes.class === "typst-text") this.marks.push(Object.assign(this.group, { glyphs: [] }));
    } else if (name === "path") {
      this.isPlain &&= isPlain(attributes, PLAIN_SHAPE);
      this.marks.push({ matrix, attributes });
    } else if (name === "a" || name === "foreignObject") this.opened = attributes;
    else if (name === "h5:div") this.layer.push({ ...boxOf(this.opened), matrix, text });
    else if (attributes.class === "pseudo-link") {
      const [target, { width, height }] = [targetOf(this.opened), boxOf(attributes)];
      if (target)
        this.layer.push({ target, x: matrix[4], y: matrix[5], width: width * matrix[0], height: height * matrix[3] });
    } else this.isPlain = false;
  }

  leave(): void {
    this.group = this.outer.pop() ?? this.group;
  }

  private enter(group: Mark): void {
    this.outer.push(this.group);
    this.group = group;
  }
}

/** @param svg What the page's group holds. */
export function readArtwork(svg: string): Artwork {
  const reader = new Reader();
  for (let found; (found = TAG.exec(svg));) {
    if (found[1] !== undefined) reader.placed(found);
    else if (!found[12]) reader.open(found[13]!, found[14]!, found[15]!);
    else if (found[13] === "g") reader.leave();
  }
  return { svg, marks: reader.isPlain ? reader.marks : undefined, layer: reader.layer };
}
