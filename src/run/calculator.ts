import { availableParallelism } from "node:os";
import { sealed } from "../record/seal.ts";
import type { DocumentSettings, StatikRecord } from "../record/types.ts";
import { ownTemplatesHash } from "../render/templates.ts";
import { epochDate, today } from "./date.ts";
import { tuneEngine } from "./engine.ts";
import { BuildError, faultsOf, inOrder, type Fault, type Place } from "../project/fault.ts";
import { findEntries, hasSubmissions, type Entries, type Layout } from "../project/layout.ts";
import type { Insight, PlacedEntry } from "./insight.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "./limits.ts";
import { misnamedFiles } from "./misnamed.ts";
import type { ModuleGraph } from "./module-graph.ts";
import { Quarantine } from "./quarantine.ts";
import { RunnerProcess, type RunListener } from "./runner-process.ts";
import type { Job, ModuleSource, Outcome, Script } from "./runner/protocol.ts";
import type { Snapshot } from "./snapshot.ts";

export interface CalculatorOptions {
  layout: Layout;
  /** What the command line overrides. */
  document?: Partial<DocumentSettings> | undefined;
  timeoutSeconds?: number | undefined;
  /** Stands in for today, should the date come to that. */
  assumedDate?: string | undefined;
  /** For a preview or an editor: it can locate every entry, and throws a `BrokenCalculation` with what is sound. */
  keepGoing?: boolean | undefined;
}

export interface Calculation {
  record: StatikRecord;
  warnings: Fault[];
  /** The checks and conditions that are not met, each at its line. */
  unmet: Fault[];
  /** Whether the record's date is today's, for want of another. */
  datedToday: boolean;
  /** The `pos` of each script that had to run. */
  ran: string[];
  /** Of those, the ones whose own file changed. */
  edited: string[];
}

/** A script that gave no position. What it is called is known if it has ever loaded. */
export interface BrokenScript {
  file: string;
  pos?: string | undefined;
  title?: string | undefined;
}

export class BrokenCalculation extends BuildError {
  /** The positions that ran and use no broken one, if there are any. To be shown, and never written. */
  readonly sound: Calculation | undefined;
  readonly broken: BrokenScript[];

  constructor(faults: Fault[], broken: BrokenScript[], sound: Calculation | undefined) {
    super(...faults);
    this.broken = broken;
    this.sound = sound;
  }
}

/** Scripts in, record out. A further `calculate` runs only what has changed on disk, and what uses that. */
export class Calculator {
  /** What the last calculation compiled, by file. */
  modules = new Map<string, ModuleSource>();
  private readonly options: CalculatorOptions;
  // Started at once, so that it boots while this process compiles the scripts.
  private runner = new RunnerProcess();
  private readonly quarantine = new Quarantine();
  /** What each script was called when it last loaded. */
  private readonly names = new Map<string, Script["name"]>();
  private latest: Promise<unknown> | undefined;
  /** Counted, to tell a runner that was stopped from one that a script ended. */
  private stops = 0;
  private graph: ModuleGraph | undefined;
  /** How far the last calculation came, and so which files had a say in it. */
  private reached: "nothing" | "scripts" | "data" = "nothing";

  constructor(options: CalculatorOptions) {
    this.options = options;
  }

  /** Throws a `BuildError` or an `InputError`. One call at a time. */
  calculate(listener: RunListener = {}): Promise<Calculation> {
    return (this.latest = this.calculateNow(listener));
  }

  private async calculateNow(listener: RunListener): Promise<Calculation> {
    const { layout, document, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, assumedDate, keepGoing = false } = this.options;
    this.reached = "nothing";
    const misnamed = misnamedFiles(layout);
    const entries = entriesOf(layout, misnamed);
    this.reached = "scripts";
    const graph = (this.graph ??= new (await import("./module-graph.ts")).ModuleGraph());
    const modules = await graph.load(entries.project ? [entries.project, ...entries.scripts] : entries.scripts);
    this.modules = modules;

    const archive = hasSubmissions(layout) ? await import("../archive/submissions.ts") : undefined;
    this.reached = "data";
    const epoch = epochDate();
    const job = {
      type: "run" as const,
      ...entries,
      single: layout.script !== undefined,
      document: { ...document, name: layout.name },
      submittedSources: archive?.lastSubmitted(layout.submitted).sources,
      fallbackDate: epoch ?? assumedDate ?? today(),
      timeoutSeconds,
      keepGoing,
      forecast: listener.onForecast !== undefined && entries.scripts.length > 1 && availableParallelism() > 1,
    };
    tuneEngine();
    const outcome = await this.run(job, modules, listener);

    const passedOver = misnamed.filter(({ place }) => !modules.has(place.file));
    const thrown = [...this.quarantine.faults(), ...("faults" in outcome ? outcome.faults : [])];
    const faults = [...graph.faults(), ...thrown.map((fault) => graph.pinpoint(fault))];
    const calculated = "faults" in outcome ? outcome.sound : outcome;
    // A script may have caught the import of a module that does not compile; the next record builds on this one too.
    const record = calculated && this.runner.receive(calculated.record);
    const atCall = (fault: Fault): Fault => ({ ...fault, place: fault.place && graph.original(fault.place) });
    const calculation = async (whole: boolean): Promise<Calculation | undefined> =>
      record && {
        record: await completed(record, layout, whole),
        warnings: [...passedOver, ...calculated.warnings.map(atCall)],
        unmet: calculated.unmet.map(atCall),
        datedToday: calculated.usedFallbackDate && epoch === undefined && assumedDate === undefined,
        ran: calculated.ran,
        edited: calculated.edited,
      };
    for (const { file, name } of outcome.scripts ?? []) if (name) this.names.set(file, name);
    if (!("faults" in outcome) && faults.length === 0) return (await calculation(true)) as Calculation;
    const all = [...inOrder(faults), ...passedOver];
    if (!keepGoing) throw new BuildError(...all);
    const files = outcome.scripts?.flatMap(({ file, broken }) => (broken ? file : [])) ?? entries.scripts;
    const broken = files.map((file) => ({ file, ...this.names.get(file) }));
    throw new BrokenCalculation(all, broken, await calculation(false));
  }

  /** To keep going, a runner that a script has spoilt is followed by one that leaves this script out. */
  private async run(
    job: Omit<Job, "modules">,
    modules: Map<string, ModuleSource>,
    listener: RunListener,
  ): Promise<Outcome> {
    for (;;) {
      if (!this.runner.alive) this.runner = new RunnerProcess();
      const { runner, stops } = this;
      const outcome = await runner.run(job, this.quarantine.apply(modules), listener);
      const stuck = job.keepGoing && stops === this.stops && "faults" in outcome && outcome.stuck;
      if (!stuck || !this.quarantine.add(stuck, modules, runner.dataFiles)) return outcome;
    }
  }

  /** The files that the last calculation read or missed, as they were then. */
  inputs(): [string, Snapshot][] {
    if (this.reached === "nothing" || !this.graph) return [];
    const data = this.reached === "data" ? [...this.quarantine.dataFiles(), ...this.runner.dataFiles] : [];
    return [...this.graph.inputs(), ...data];
  }

  /** How long the script that is running now has run, in ms. */
  scriptTime(): number {
    const { scriptStarted } = this.runner;
    return scriptStarted === undefined ? 0 : (process.uptime() - scriptStarted) * 1000;
  }

  /** Where an entry, or else its position, was written. */
  async locate(pos: string, id: string | undefined): Promise<Place | undefined> {
    const place = await this.runner.ask<Place>({ type: "locate", pos, id });
    return place && this.graph?.original(place);
  }

  /** What the last calculation knows of the calls in a file, named by its real path. One under way is waited for. */
  async inspect(file: string): Promise<Insight[]> {
    await this.latest?.catch(() => {});
    const insights = (await this.runner.ask<Insight[]>({ type: "inspect", file })) ?? [];
    const all = insights.flatMap((insight) => [insight, ...insight.entries, ...insight.openPoints]);
    // Most open points are among the entries.
    for (const placed of new Set<Pick<PlacedEntry, "place" | "origin">>(all)) {
      placed.place &&= this.graph?.original(placed.place);
      placed.origin &&= this.graph?.original(placed.origin);
    }
    return insights;
  }

  /** Ends the runner, and with it any calculation under way. The next one starts afresh. */
  stop(): void {
    this.stops++;
    this.runner.stop();
  }
}

/** Where there is no script, a misnamed one is the likely cause. */
function entriesOf(layout: Layout, misnamed: Fault[]): Entries {
  try {
    return findEntries(layout);
  } catch (error) {
    throw new BuildError(...faultsOf(error), ...misnamed);
  }
}

/** Adds what the scripts know nothing of: the project's templates and, for a `whole` document, its revisions. */
async function completed(calculated: StatikRecord, layout: Layout, whole: boolean): Promise<StatikRecord> {
  const templates = ownTemplatesHash(layout.templates);
  const record = templates ? sealed({ ...calculated, document: { ...calculated.document, templates } }) : calculated;
  if (!whole || !hasSubmissions(layout)) return record;
  return (await import("../archive/revisions.ts")).withRevisions(record, layout.submitted);
}

export function calculateOnce(options: CalculatorOptions): Promise<Calculation> {
  const calculator = new Calculator(options);
  return calculator.calculate().finally(() => calculator.stop());
}
