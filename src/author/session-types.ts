import type { Asset, DocumentSettings, Position, StatikRecord } from "../record/types.ts";
import type { Calc, Project } from "./definitions.ts";
import type { Cited } from "./sources.ts";

/** Where a call was made. Its stack is formatted only when someone asks. */
export type Site = Error;

/** What running scripts needs from the outside. */
export interface Host {
  /** The bytes of a file beside the script that defines `owner`. Throws an `InputError` if there is none. */
  readFile(owner: Calc | Project, name: string): Uint8Array;
  /** To note where an entry was written takes a stack, which is slow. A build asks it only of verdicts and points. */
  notesFewSites?: boolean;
}

export interface Warning {
  /** In English, for the terminal. The document has its own entry. */
  message: string;
  site: Site;
}

/** One position, calculated. It stays valid while its scripts, its files and the runs it `uses` do. */
export interface PositionRun {
  calc: Calc;
  /** Its checksum and the numbers of the sources that the library cites are set by `assembleRecord`. */
  position: Position;
  /** What its body returned. */
  returned: unknown;
  /** By entry id. */
  sites: Map<string, Site>;
  warnings: Warning[];
  uses: Set<Calc>;
  assets: Record<string, Asset>;
  cited: Cited[];
}

/** What a position has recorded, whether or not it came to its end. */
export interface Attempt extends Pick<PositionRun, "calc" | "position" | "sites" | "cited"> {
  broken: boolean;
  /** Where another position asked for it. */
  calledFrom: Site | undefined;
}

/** What ended a position. */
export interface Failure {
  calc: Calc;
  error: unknown;
  /** Where the position was asked for. The calls that led there have no part in the mistake. */
  calledFrom: Site;
}

export interface AssembleOptions {
  /** The positions of the document, in any order. */
  calcs: Calc[];
  project?: Project | undefined;
  /** Whether `calcs` is one script of a larger project, whose chapters and front matter are then left out. */
  single: boolean;
  /** Broken scripts are left out, and they may be what takes a reaction. */
  isPartial?: boolean;
  /** The outputs' file name, and whatever the command line overrides. */
  document: Pick<DocumentSettings, "name"> & Partial<DocumentSettings>;
  /** Asked only when neither the project nor a script gives a date. */
  fallbackDate(): string;
  version: string;
  /** Those of the last submission, which keep their numbers. */
  submittedSources?: StatikRecord["sources"] | undefined;
}
