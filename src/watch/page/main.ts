/** The preview page: one position or the whole document, kept up with what the server tells. */
import type { Message, RecordMessage } from "../messages.ts";
import { byId } from "./dom.ts";
import { openFaults, showFaults } from "./faults.ts";
import {
  entryBelowWindow,
  flash,
  isInSight,
  pauseDrawing,
  reveal,
  scrollToPage,
  showFirstPages,
  showPages,
} from "./pages.ts";
import { markCurrent, onSelect, showWarnings, updateSidebar } from "./sidebar.ts";
import { openTypeset, type Typeset } from "./typeset.ts";
import { enableZoom } from "./zoom.ts";

/** A `pos`, or undefined for the whole document. */
type View = string | undefined;

/** How far below the window pages may be cut short, in pt: headings before the cut may yet move to the next page. */
const CLEARANCE = 60;
const NARROW = matchMedia("(max-width: 700px)");

const scroller = byId("scroller");
const scrollTops = new Map<View, number>();
/** Null until there is something to show. */
let [wanted, shown]: (View | null)[] = [null, null];
let state: Pick<RecordMessage, "broken" | "stale"> = { broken: [], stale: false };
let loading: AbortController | undefined;

function say(text: string): void {
  byId("status").textContent = byId("status").title = text;
}

/** Says why the pages are not the present document, or with "" that they are. */
function caution(text: string): void {
  byId("caution").textContent = text;
  document.body.classList.toggle("outdated", text !== "");
}

function cautionFor(view: View, hasPages: boolean): string {
  const { broken, stale } = state;
  const old = "Out of date: these pages are from before the error.";
  if (view !== undefined && broken.includes(view)) return `${view} cannot be calculated. ${hasPages ? old : ""}`;
  if (!hasPages) return "The pages cannot be set.";
  if (stale) return old;
  return view === undefined && broken.length > 0 ? `Incomplete: this document lacks ${broken.join(", ")}.` : "";
}

function query(pos: View, id?: string): string {
  return String(new URLSearchParams({ ...(pos !== undefined && { pos }), ...(id !== undefined && { id }) }));
}

/** Rejects once `signal` is aborted. */
async function load(parameters: string, signal: AbortSignal): Promise<Typeset | undefined> {
  const response = await fetch(`/pages?${parameters}`, { signal });
  const typeset = response.status === 200 ? await openTypeset(new Uint8Array(await response.arrayBuffer())) : undefined;
  if (signal.aborted) typeset?.free();
  signal.throwIfAborted();
  return typeset;
}

/** All in sight shows the present state. Once it is painted, the server writes the PDF. */
async function announce(view: View): Promise<void> {
  scroller.dispatchEvent(new CustomEvent("drawn", { bubbles: true, detail: view }));
  // A hidden tab has no frames.
  if (!document.hidden) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  fetch("/drawn", { method: "POST" }).catch(() => {});
}

/** Has the position on view set only as far as the window reaches. Returns whether that filled the window. */
async function showWindowFirst(pos: string, signal: AbortSignal): Promise<boolean> {
  const until = entryBelowWindow(2 * CLEARANCE);
  const first = until !== undefined && (await load(String(new URLSearchParams({ pos, until })), signal));
  if (!first) return false;
  if (entryBelowWindow(CLEARANCE, first) === undefined) {
    first.free();
    return false;
  }
  caution(cautionFor(pos, true));
  showFirstPages(first);
  pauseDrawing();
  await announce(pos);
  return true;
}

/** @param ids Entries of which one is to be in sight. */
async function show(view: View, ids: string[] = []): Promise<void> {
  loading?.abort();
  pauseDrawing();
  const { signal } = (loading = new AbortController());
  markCurrent(view, view !== wanted);
  if (view !== wanted) history.replaceState(null, "", `#${query(view) || "all"}`);
  wanted = view;
  say(view === undefined ? "Typesetting the whole document …" : "");
  try {
    const staysPut = view !== undefined && view === shown && (ids.length === 0 || isInSight(ids));
    const announced = staysPut && (await showWindowFirst(view, signal));
    const typeset = await load(query(view), signal);
    say("");
    caution(cautionFor(view, typeset !== undefined));
    if (shown !== null) scrollTops.set(shown, scroller.scrollTop);
    shown = typeset ? view : null;
    showPages(typeset, () => {
      scroller.scrollTop = scrollTops.get(view) ?? 0;
      if (!announced) reveal(ids);
    });
    if (typeset && !announced) await announce(view);
  } catch (error) {
    if (!signal.aborted) caution(`Out of date: the pages could not be drawn (${error}).`);
  }
}

function viewAfter({ order, changes, edited, broken }: RecordMessage, follows: boolean): View {
  const changed = changes.map(([pos]) => pos);
  if (wanted === null && location.hash === "#all") return undefined;
  const current = wanted === null ? new URLSearchParams(location.hash.slice(1)).get("pos") : wanted;
  if (current === null || (current !== undefined && !order.includes(current))) {
    return changed[0] ?? order.find((pos) => !broken.includes(pos)) ?? order[0];
  }
  if (!follows) return current;
  return edited || (current !== undefined && !changed.includes(current)) ? (changed[0] ?? current) : current;
}

function showRecord(message: RecordMessage): void {
  const { title, changes, touched } = (state = message);
  const follows = wanted !== null && byId<HTMLInputElement>("follow").checked;
  const view = viewAfter(message, follows);
  const ids = view === changes[0]?.[0] ? touched : changes.find(([pos]) => pos === view)?.[1];
  const isOther = view !== wanted;
  // First, so that the server works while the sidebar is drawn.
  void show(view, follows ? ids : []);
  if (document.title !== title) document.title = byId("title").textContent = title;
  updateSidebar(message);
  markCurrent(view, isOther);
}

async function openInEditor(place: string): Promise<void> {
  say(await (await fetch(`/open?${place}`, { method: "POST" })).text());
}

onSelect(async ({ pos, id, warning }) => {
  if (warning !== undefined) return openInEditor(`warning=${warning}`);
  if (pos !== undefined && state.broken.includes(pos)) openFaults(true);
  if (pos !== wanted || pos !== shown) await show(pos, id === undefined ? [] : [id]);
  if (id === undefined || pos !== shown) return;
  // What is not printed has a place in its script alone.
  if (reveal([id])) flash(id);
  else await openInEditor(query(pos, id));
});

scroller.addEventListener("click", ({ target }) => {
  const link = (target as Element).closest<SVGElement>(".link");
  if (!link || getSelection()?.isCollapsed === false) return;
  const { pos, id, page, y } = link.dataset;
  if (pos === undefined) scrollToPage(Number(page), Number(y));
  else void openInEditor(query(pos, id));
});

const foldSidebar = (fold?: boolean): boolean => document.body.classList.toggle("no-sidebar", fold);
byId("menu").onclick = () => foldSidebar();
NARROW.onchange = () => foldSidebar(NARROW.matches);
foldSidebar(NARROW.matches);
enableZoom();

const events = new EventSource("/events");
events.onerror = () => caution("nachweis watch has stopped; these pages may be out of date.");
events.onmessage = ({ data }) => {
  const message: Message = JSON.parse(data);
  if (message.type === "record") showRecord(message);
  else if (message.type === "warnings") showWarnings(message);
  else {
    showFaults(message, (index) => void openInEditor(`id=${index}`));
    if (message.fault) say("");
  }
};
