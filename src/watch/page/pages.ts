/** The sheets in the window. Those in sight are drawn at once, and all else waits for an idle moment. */
import { readArtwork, type Box } from "./artwork.ts";
import { byId, element } from "./dom.ts";
import { layerOf } from "./layer.ts";
import { pictureOf } from "./picture.ts";
import type { Typeset } from "./typeset.ts";

interface Sheet {
  index: number;
  box: HTMLElement;
  picture?: Element | undefined;
  /** The width in pixels at which `picture` shows the present document. */
  drawnAt?: number | undefined;
  layer?: Element | undefined;
}

/** Sheets this far outside the window are drawn ahead, and those beyond `KEPT` are emptied; in window heights. */
const AHEAD = 0.75;
const KEPT = 3;
/** Up to this many sheets, all have their text, so that the browser's search finds it. */
const MOST_SEARCHED = 40;
const IDLE_MS = 60;

const [scroller, container] = [byId("scroller"), byId("pages")];
const sheets: Sheet[] = [];
let typeset: Typeset | undefined;
let idle: number | undefined;

/**
 * Replaces the document within one frame; no sheet keeps anything of the old one.
 * @param scroll Chooses what is in sight.
 */
export function showPages(next: Typeset | undefined, scroll?: () => void): void {
  sheets.forEach(removeLayer);
  replacePictures(next, scroll);
}

function replacePictures(next: Typeset | undefined, scroll?: () => void): void {
  typeset?.free();
  typeset = next;
  const sizes = next?.sizes ?? [];
  for (const { box } of sheets.splice(sizes.length)) box.remove();
  sizes.forEach(({ width, height }, index) => {
    const sheet = (sheets[index] ??= { index, box: container.appendChild(element("div", "page")) });
    sheet.box.style.aspectRatio = `${width} / ${height}`;
    sheet.drawnAt = undefined;
  });
  scroll?.();
  drawVisible();
  for (const sheet of sheets) if (sheet.drawnAt === undefined) erase(sheet);
}

/** Leaves the processor to whatever comes next. */
export function pauseDrawing(): void {
  clearTimeout(idle);
}

/** @param y From the top of the page, in pt. @param margin The room above it, in pixels. */
export function scrollToPage(index: number, y: number, margin = 40): void {
  if (sheets[index]) scroller.scrollTop += heightInWindow(index, y) - margin;
}

/** Scrolls to the first of these entries, unless one of them is in sight. Returns whether any is on the pages. */
export function reveal(ids: string[]): boolean {
  if (!typeset || ids.length === 0) return false;
  if (isInSight(ids)) return true;
  const wanted = new Set(ids);
  for (const { index } of sheets) {
    const link = entriesOn(typeset, index).find(({ id }) => wanted.has(id));
    if (!link) continue;
    scrollToPage(index, link.y, scroller.clientHeight / 4);
    return true;
  }
  return false;
}

/** Whether any of these entries is. */
export function isInSight(ids: string[]): boolean {
  const wanted = new Set(ids);
  return sheetsWithin(0).some(({ index }) =>
    entriesOn(typeset!, index).some(
      ({ id, y, height }) =>
        wanted.has(id) &&
        heightInWindow(index, y) >= 0 &&
        heightInWindow(index, y + Math.min(height, 60)) <= scroller.clientHeight,
    ),
  );
}

/** The first entry that lies `margin` pt or more below the window, were `pages` shown. */
export function entryBelowWindow(margin: number, pages = typeset): string | undefined {
  const last = sheetsWithin(0).at(-1)?.index;
  if (!pages || last === undefined) return undefined;
  for (const { index } of sheets.slice(last, Math.min(last + 2, pages.sizes.length))) {
    const entry = entriesOn(pages, index).find(({ y }) => heightInWindow(index, y - margin) > scroller.clientHeight);
    if (entry) return entry.id;
  }
  return undefined;
}

/**
 * Shows pages that may be cut short; the sheets after them stay, empty, so that nothing moves. The unseen layers take
 * long to remove, and are left for `showPages`, which must follow.
 */
export function showFirstPages(first: Typeset): void {
  const sizes = [...first.sizes, ...(typeset?.sizes.slice(first.sizes.length) ?? [])];
  replacePictures({
    ...first,
    sizes,
    page: (index) => (index < first.sizes.length ? first.page(index) : readArtwork("")),
  });
}

function entriesOn(pages: Typeset, index: number): (Box & { id: string })[] {
  return pages
    .page(index)
    .layer.flatMap((item) => ("target" in item && "id" in item.target ? { ...item, id: item.target.id } : []));
}

/** Lets an entry that is in sight light up. */
export function flash(id: string): void {
  for (const sheet of sheetsWithin(0)) if (!sheet.layer) addLayer(sheet);
  for (const area of container.querySelectorAll(`.link[data-id="${CSS.escape(id)}"] > rect`)) {
    area.animate({ fill: ["#1f4e7950", "transparent"] }, 1200);
  }
}

function heightInWindow(index: number, y: number): number {
  const { top, height } = sheets[index]!.box.getBoundingClientRect();
  return top + (y / typeset!.sizes[index]!.height) * height - scroller.getBoundingClientRect().top;
}

function sheetsWithin(margin: number): Sheet[] {
  const window = scroller.getBoundingClientRect();
  return sheets.filter(({ box }) => {
    const { top, bottom } = box.getBoundingClientRect();
    return bottom > window.top - margin * window.height && top < window.bottom + margin * window.height;
  });
}

function pixelsOf({ box }: Sheet): number {
  return Math.floor(box.getBoundingClientRect().width * devicePixelRatio);
}

function isDue(sheet: Sheet): boolean {
  return sheet.drawnAt !== pixelsOf(sheet);
}

function draw(sheet: Sheet): void {
  const { index, box, picture } = sheet;
  sheet.drawnAt = pixelsOf(sheet);
  sheet.picture = pictureOf(typeset!.page(index), typeset!.sizes[index]!, sheet.drawnAt, picture);
  if (sheet.picture === picture) return;
  picture?.remove();
  box.prepend(sheet.picture);
}

function erase(sheet: Sheet): void {
  sheet.picture?.remove();
  sheet.picture = sheet.drawnAt = undefined;
}

function addLayer(sheet: Sheet): void {
  sheet.layer = sheet.box.appendChild(layerOf(typeset!.page(sheet.index), typeset!.sizes[sheet.index]!));
}

function removeLayer(sheet: Sheet): void {
  sheet.layer?.remove();
  sheet.layer = undefined;
}

function drawVisible(): void {
  for (const sheet of sheetsWithin(0).filter(isDue)) draw(sheet);
  pauseDrawing();
  idle = setTimeout(catchUp, IDLE_MS);
}

/** Does one sheet's work at a time, so that a save never waits for more. */
function catchUp(): void {
  const near = sheetsWithin(AHEAD);
  const searched = sheets.length <= MOST_SEARCHED ? sheets : [];
  const [bare, due] = [[...sheetsWithin(0), ...near, ...searched].find(({ layer }) => !layer), near.find(isDue)];
  if (due && (!bare || !near.includes(bare))) draw(due);
  else if (bare) addLayer(bare);
  else return emptyFarSheets();
  idle = setTimeout(catchUp);
}

function emptyFarSheets(): void {
  const kept = new Set(sheetsWithin(KEPT));
  for (const sheet of sheets.filter((candidate) => !kept.has(candidate))) {
    erase(sheet);
    if (sheets.length > MOST_SEARCHED) removeLayer(sheet);
  }
}

scroller.addEventListener("scroll", drawVisible, { passive: true });
const resized = new ResizeObserver(drawVisible);
for (const observed of [scroller, container]) resized.observe(observed);
