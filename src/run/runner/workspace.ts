import { assembleRecord } from "../../author/assemble.ts";
import { isCalc, isProject, type Calc, type Project } from "../../author/definitions.ts";
import { documentMistakes, type Draft } from "../../author/document-mistakes.ts";
import type { PositionRun, Site } from "../../author/session-types.ts";
import { Session } from "../../author/session.ts";
import { InputError } from "../../base/errors.ts";
import { plainText } from "../../record/text.ts";
import type { Position, StatikRecord } from "../../record/types.ts";
import { BuildError, type Fault, type Place } from "../../project/fault.ts";
import { VERSION } from "../../base/installation.ts";
import type { Insight } from "../insight.ts";
import { recordDelta } from "../record-delta.ts";
import { unmetIn } from "../unmet.ts";
import { DataFiles } from "./data-files.ts";
import { forecaster } from "./forecast.ts";
import { furtherMistakes } from "./further-mistakes.ts";
import { inspect } from "./inspect.ts";
import { Modules, NOT_COMPILED } from "./modules.ts";
import type { Calculated, Job, Outcome, Reply, Script, Stuck } from "./protocol.ts";
import { loadLibraries } from "./provided.ts";
import { readDataFile } from "./read-data.ts";
import { scriptFault, userFrames } from "./script-fault.ts";
import { soundPart } from "./sound-part.ts";
import { isTimeout, withTimeLimit } from "./time-limit.ts";

/** The state of the runner: evaluated modules and calculated positions, kept from one job to the next. */
export class Workspace {
  private readonly modules = new Modules();
  private readonly session = new Session({ readFile: (owner, name) => this.readFile(owner, name) });
  /** By script, those that are up to date. */
  private readonly runs = new Map<string, PositionRun>();
  readonly dataFiles = new DataFiles();
  private readonly report: (reply: Reply) => Promise<void>;
  /** Of the present job. */
  private faults: Fault[] = [];
  /** The positions that have run, and those that were edited, since the last record. */
  private readonly ran = new Set<string>();
  private readonly edited = new Set<string>();
  /** The last one that loaded. */
  private project: Project | undefined;
  private readonly ahead: Position[] = [];
  private sent: StatikRecord | undefined;
  /** Where to place a fault that has no line of its own. Line 0 is the start of the file. */
  private current: { file: string; site?: Site } | undefined;

  constructor(report: (reply: Reply) => Promise<void>) {
    this.report = report;
  }

  async run(job: Job): Promise<Outcome> {
    this.faults = [];
    this.session.failures.clear();
    this.session.host.notesFewSites = !job.keepGoing;
    try {
      this.dropStale(job);
      const imports = [...job.modules.values()].flatMap((source) => source?.imports ?? []);
      await loadLibraries(new Set(imports.map(([specifier]) => specifier)));
      return await this.calculate(job);
    } catch (error) {
      if (!isTimeout(error)) return { faults: [...this.faults, this.faultOf(error)], spoilt: false };
      const message = `This script has run for more than ${job.timeoutSeconds} s.`;
      const mend = "Look for an endless loop in it or in what it uses. If it needs the time, raise --timeout.";
      const [module, site] = [this.modules.loading.at(-1), this.session.running.at(-1)?.site];
      const place = module ? { file: module, line: 0, column: 0 } : (site && this.placeOf(site)) || this.currentPlace();
      const fault = { message, mend, place };
      return { faults: [...this.faults, fault], spoilt: true, stuck: place && { file: place.file, faults: [fault] } };
    }
  }

  faultOf(error: unknown): Fault {
    if (error instanceof BuildError) return error.faults[0] as Fault;
    const { sources } = this.modules;
    const failure = this.session.failureOf(error);
    if (!failure) return scriptFault(error, sources, this.currentPlace());
    const fallback = this.placeOf(failure.calc.site) ?? this.currentPlace();
    return scriptFault(error, sources, fallback, userFrames(failure.calledFrom, sources));
  }

  /** Where an entry, or else its position, was written. */
  locate(pos: string, id: string | undefined): Place | undefined {
    const run = this.allRuns().find(({ position }) => position.pos === pos);
    return run && this.placeOf((id !== undefined && run.sites.get(id)) || run.calc.site);
  }

  inspect(file: string): Insight[] {
    const calcs = new Set([...this.allRuns().map(({ calc }) => calc), ...this.session.failures.keys()]);
    return inspect(file, this.modules.withImporters([file]), {
      attempts: [...calcs].flatMap((calc) => this.session.attempts.get(calc) ?? []),
      project: this.project,
      record: this.sent,
      framesOf: (site) => userFrames(site, this.modules.sources),
    });
  }

  private dropStale(job: Job): void {
    const stale = this.modules.update(job.modules, this.dataFiles.readersOfChanged());
    const [before, kept] = [this.allRuns(), new Set(job.scripts)];
    for (const file of this.runs.keys()) if (stale.has(file) || !kept.has(file)) this.runs.delete(file);
    const after = new Set(this.allRuns());
    for (const run of before) if (!after.has(run)) this.session.forget(run.calc);
    this.dataFiles.forget(stale);
  }

  private async calculate(job: Job): Promise<Outcome> {
    let failed = false;
    const reported = new Set<unknown>([NOT_COMPILED]);
    const note = (error: unknown): void => {
      if (!reported.has(error)) this.faults.push(this.faultOf(error));
      reported.add(error);
    };
    const within = async <T>(file: string, done: number, work: () => T): Promise<T | undefined> => {
      this.current = { file };
      // What is not sent before a script starts would wait for its end.
      await this.report({ type: "running", file, done, faults: this.faults });
      try {
        return withTimeLimit(job.timeoutSeconds, work);
      } catch (error) {
        if (isTimeout(error)) throw error;
        failed = true;
        note(error);
        return undefined;
      }
    };
    const { project: projectFile } = job;
    const project = projectFile ? await within(projectFile, 0, () => this.loadProject(projectFile)) : undefined;
    if (project || !projectFile) this.project = project;
    const forecast = job.forecast ? forecaster(this.session, project, job) : undefined;
    const calcs: Calc[] = [];
    for (const [done, file] of job.scripts.entries()) {
      let run = this.runs.get(file);
      if (!run) {
        run = await within(file, done, () => this.runScript(file));
        if (!run) continue;
        this.runs.set(file, run);
        this.ran.add(run.position.pos);
        if (job.modules.has(file)) this.edited.add(run.position.pos);
        if (!failed) this.sendAhead(forecast?.(run.calc));
      }
      calcs.push(run.calc);
    }
    if (failed) {
      documentMistakes(this.draft(job, project)).forEach(note);
      const stuck = this.findFurtherMistakes(job, note);
      return stuck ? { faults: this.faults, spoilt: true, stuck } : this.failed(job);
    }

    this.current = projectFile && project ? { file: projectFile, site: project.site } : undefined;
    try {
      const calculated = this.assemble(job, calcs, project);
      return job.keepGoing ? { ...calculated, scripts: this.scripts(job, calcs) } : calculated;
    } catch (error) {
      [error, ...documentMistakes(this.draft(job, project), error)].forEach(note);
      return this.failed(job);
    }
  }

  private sendAhead(record: StatikRecord | undefined): void {
    if (!record) return;
    this.ahead.push(...record.positions);
    void this.report({ type: "forecast", record: recordDelta(record, undefined) });
  }

  private failed(job: Job): Outcome {
    const outcome = { faults: this.faults, spoilt: false };
    if (!job.keepGoing) return outcome;
    this.current = undefined;
    const draft = this.draft(job, this.project);
    // The remarks of a project that no longer loads may refer to positions as they once were.
    const isCurrent = job.project !== undefined && this.modules.loaded(job.project)?.default === this.project;
    const sound = soundPart(draft, isCurrent, {
      assemble: (calcs, project) => ({ calcs, calculated: this.assemble(job, calcs, project) }),
      blame: (error) => {
        const { place, callers = [] } = this.faultOf(error);
        return [place, ...callers].map((call) => call && this.runs.get(call.file)?.calc).find(Boolean);
      },
    });
    return { ...outcome, sound: sound?.calculated, scripts: this.scripts(job, sound?.calcs ?? []) };
  }

  private scripts({ scripts }: Job, sound: Calc[]): Script[] {
    const included = new Set(sound);
    return scripts.map((file) => {
      const calc = this.modules.loaded(file)?.default;
      if (!isCalc(calc)) return { file, broken: true };
      const title = this.session.attempts.get(calc)?.position.title;
      const name = { pos: calc.pos, title: title && plainText(title, this.sent?.document.lang ?? "de") };
      return { file, name, broken: !included.has(calc) };
    });
  }

  private assemble(job: Job, calcs: Calc[], project: Project | undefined): Calculated {
    let usedFallbackDate = false;
    const fallbackDate = (): string => {
      if (typeof job.fallbackDate !== "string") throw new BuildError(job.fallbackDate);
      usedFallbackDate = true;
      return job.fallbackDate;
    };
    const { single, document, submittedSources } = job;
    const options = { calcs, project, single, document, submittedSources, fallbackDate, version: VERSION };
    const record = assembleRecord(this.session, { ...options, isPartial: calcs.length < job.scripts.length });
    const warnings = calcs
      .flatMap((calc) => this.session.run(calc).warnings)
      .map(({ message, site }) => ({ message, severity: "warning" as const, place: this.placeOf(site) }));
    const unmet = record.positions.flatMap((position) =>
      unmetIn(position, record.document.lang).map(({ id, message }) => ({
        message,
        place: this.locate(position.pos, id),
      })),
    );
    const delta = recordDelta(record, this.sent, this.ahead.splice(0));
    this.sent = record;
    const [ran, edited] = [[...this.ran], [...this.edited]];
    this.ran.clear();
    this.edited.clear();
    return { record: delta, warnings, unmet, usedFallbackDate, ran, edited };
  }

  /** What is known of a document that cannot be assembled. */
  private draft({ scripts, project: projectFile, single }: Job, project: Project | undefined): Draft {
    const calcs = scripts.map((file) => this.modules.loaded(file)?.default).filter(isCalc);
    const runs = scripts.flatMap((file) => this.runs.get(file) ?? []);
    const isComplete = calcs.length === scripts.length && (!projectFile || project !== undefined);
    return { project, calcs, runs, isComplete, single };
  }

  /** Goes through the failed positions, and those that turn out to fail on the way. Returns one that had to be cut off. */
  private findFurtherMistakes(job: Job, note: (error: unknown) => void): Stuck | undefined {
    for (const [calc, { error }] of this.session.failures) {
      note(error);
      const file = this.placeOf(calc.site)?.file;
      if (file === undefined) continue;
      this.current = { file, site: calc.site };
      void this.report({ type: "running", file, done: job.scripts.length - 1, faults: this.faults });
      const search = { session: this.session, calc, faults: this.faults, faultOf: this.faultOf.bind(this) };
      const known = this.faults.length;
      if (furtherMistakes(search, job.timeoutSeconds)) continue;
      return { file, faults: [this.faultOf(error), ...this.faults.slice(known)] };
    }
    return undefined;
  }

  private loadProject(file: string): Project {
    const exported = this.modules.load(file).default;
    if (isProject(exported)) return exported;
    throw new InputError(
      exported === undefined ? "This file has no default export." : "The default export is not a project.",
      'Write: export default project({ title: "…", date: "2026-01-12" });',
    );
  }

  private runScript(file: string): PositionRun {
    const exported = this.modules.load(file).default;
    if (!isCalc(exported)) {
      throw new InputError(
        exported === undefined ? "This script has no default export." : "The default export is not a calc.",
        'Write: export default calc({ pos: "…", title: "…" }, (c) => { … }); A helper\'s name must not end in ".calc.ts".',
      );
    }
    this.current = { file, site: exported.site };
    return this.session.run(exported);
  }

  /** The scripts' runs, and those of every calc that they use. */
  private allRuns(): PositionRun[] {
    const runs = new Set(this.runs.values());
    for (const { uses } of runs) for (const calc of uses) runs.add(this.session.run(calc));
    return [...runs];
  }

  private readFile(owner: Calc | Project, name: string): Uint8Array {
    const reader = this.modules.exporterOf(owner) ?? this.placeOf(owner.site)?.file ?? this.current?.file ?? ".";
    return readDataFile(reader, name, (file, snapshot) => {
      void this.report({ type: "read", file, snapshot: this.dataFiles.add(file, snapshot, reader) });
    });
  }

  private placeOf(site: Site): Place | undefined {
    return userFrames(site, this.modules.sources)[0];
  }

  private currentPlace(): Place | undefined {
    if (!this.current) return undefined;
    const { file, site } = this.current;
    return (site && this.placeOf(site)) ?? { file, line: 0, column: 0 };
  }
}
