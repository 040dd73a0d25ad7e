import { FSWatcher } from "chokidar";

/** Longer than a save takes to show. */
const DELAY_MS = 300;

/** On every event, chokidar reads the state of each file in that folder. This one lets the preview go first. */
export class FolderWatcher extends FSWatcher {
  private readonly listed = new Set<string>();

  override _readdirp(...given: Parameters<FSWatcher["_readdirp"]>): ReturnType<FSWatcher["_readdirp"]> {
    const [folder] = given;
    const listing = super._readdirp(...given);
    if (this.listed.has(folder)) {
      listing?.pause();
      setTimeout(() => listing?.resume(), DELAY_MS).unref();
    }
    this.listed.add(folder);
    return listing;
  }
}
