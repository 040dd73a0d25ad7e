import { dirname } from "node:path";
import { listTree, statOf, type Layout } from "../project/layout.ts";
import { misnamedFiles } from "../run/misnamed.ts";
import { hasChanged, takeSnapshot, type Snapshot } from "../run/snapshot.ts";
import { FolderWatcher } from "./folder-watcher.ts";

/** Network drives and folders that were deleted and made again send no events. */
const POLL_MS = 1000;

/** The files that are found by listing folders, each with a text that changes when it does. */
type Listing = Map<string, string>;

/**
 * The files that a document is made from. Events only prompt a look: whether anything has changed is
 * always read from the disk, so no way of saving, and no lost or doubled event, can mislead it.
 */
export class Sources {
  private readonly layout: Layout;
  private readonly inputs: () => [string, Snapshot][];
  private readonly watcher: FolderWatcher;
  private readonly poll: NodeJS.Timeout;
  private readonly folders = new Set<string>();
  private readonly snapshots = new Map<string, Snapshot>();
  private seen: Listing | undefined;

  /** @param inputs What the last calculation read. */
  constructor(layout: Layout, inputs: () => [string, Snapshot][], onEvent: () => void) {
    this.layout = layout;
    this.inputs = inputs;
    // chokidar drops a second change within 50 ms, but still passes on the raw event.
    this.watcher = new FolderWatcher({
      depth: 0,
      ignoreInitial: true,
      atomic: false,
      ignored: (path) => path === layout.out,
    })
      .on("all", onEvent)
      .on("raw", onEvent)
      .on("error", () => {});
    this.poll = setInterval(onEvent, POLL_MS);
  }

  close(): void {
    clearInterval(this.poll);
    void this.watcher.close();
  }

  /** "unsettled" if a file has just gone or is empty, as in the middle of many editors' saves. */
  state(): "same" | "changed" | "unsettled" {
    if (!this.seen) return "changed";
    const [seen, now] = [this.seen, this.list()];
    const changed = [
      ...this.inputs().flatMap(([file, snapshot]) => (hasChanged(file, snapshot) ? file : [])),
      ...[...seen.keys(), ...now.keys()].filter((file) => seen.get(file) !== now.get(file)),
    ];
    if (changed.length === 0) return "same";
    return changed.some((file) => !statOf(file)?.size) ? "unsettled" : "changed";
  }

  /** Call as a rebuild begins: what it finds by listing folders counts as seen. */
  acknowledge(): void {
    this.seen = this.list();
  }

  /** Call after a calculation, which may have read files in new places. */
  follow(): void {
    const { root, calcs } = this.layout;
    const trees = [calcs, ...this.wholeFolders()].flatMap((top) => safely(() => listTree(top).folders, []));
    const beside = new Set(this.inputs().map(([file]) => dirname(file)));
    const wanted = new Set([root, ...trees, ...[...beside].filter((folder) => statOf(folder))]);
    for (const folder of this.folders) if (!wanted.has(folder)) this.folders.delete(folder);
    for (const folder of wanted) if (!this.folders.has(folder)) this.watcher.add(folder);
    for (const folder of wanted) this.folders.add(folder);
  }

  /** Folders in which any file may have a say, without a script naming it. */
  private wholeFolders(): string[] {
    return [this.layout.templates, this.layout.submitted];
  }

  private list(): Listing {
    const { calcs, projectFile, script } = this.layout;
    const filesIn = (top: string): string[] => safely(() => listTree(top).files, []);
    const listing: Listing = new Map();
    // Their contents are among the inputs.
    for (const file of script === undefined ? filesIn(calcs) : []) if (file.endsWith(".calc.ts")) listing.set(file, "");
    for (const { place } of safely(() => misnamedFiles(this.layout), [])) listing.set(place.file, "");
    for (const file of [script, projectFile]) if (file !== undefined && statOf(file)) listing.set(file, "");
    for (const file of this.wholeFolders().flatMap(filesIn)) {
      if (!/(~|\.(sw.|tmp|bak))$/.test(file)) listing.set(file, `${statOf(file)?.mtimeMs} ${this.hashOf(file)}`);
    }
    return listing;
  }

  private hashOf(file: string): string | undefined {
    let snapshot = this.snapshots.get(file);
    if (!snapshot || hasChanged(file, snapshot)) this.snapshots.set(file, (snapshot = takeSnapshot(file)));
    return snapshot.hash;
  }
}

/** A folder may vanish while it is being listed; the event that follows leads to another look. */
function safely<T>(list: () => T, otherwise: T): T {
  try {
    return list();
  } catch {
    return otherwise;
  }
}
