import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { unchangedBuildWithLookups } from "../run/cache/lookups.ts";
import { Memo } from "../run/cache/memo.ts";
import { replay } from "../run/cache/replay.ts";
import { Calculator, type Calculation } from "../run/calculator.ts";
import { shownPath, type Fault } from "../project/fault.ts";
import { FORMATS } from "../project/formats.ts";
import { layoutOf, statOf, type Layout } from "../project/layout.ts";
import { renderAhead } from "../run/render-ahead.ts";
import { exitOnSignals } from "../run/signals.ts";
import type { Typesetter } from "../run/typesetter.ts";
import { bytesOf, writeFiles } from "../project/write-files.ts";
import { InputError } from "../base/errors.ts";
import { printOpenPoints } from "../run/open-points.ts";
import { documentOverrides, type OutputFlags, type ScriptFlags } from "./options.ts";
import { Progress } from "./progress.ts";
import { failedPositions, positionTable, printWarnings, unmetLines } from "../run/report.ts";

export interface BuildFlags extends OutputFlags, ScriptFlags {
  check?: boolean;
  addendum?: boolean;
  strict?: boolean;
  cache?: boolean;
}

export async function run(script: string | undefined, flags: BuildFlags): Promise<number> {
  const paths = { script, out: flags.out };
  const layout = layoutOf(paths);
  if (flags.addendum && (script !== undefined || flags.check)) {
    throw new InputError("--addendum goes with a build of the whole project.", "Leave out the script and --check.");
  }
  const options = { layout, document: documentOverrides(flags), timeoutSeconds: flags.timeout };
  if (flags.check) return (await import("./check.ts")).checkRecord(options, flags);

  const unchanged = await unchangedBuildWithLookups();
  if (unchanged) return replay(unchanged);

  const memo = flags.cache === false ? undefined : new Memo(paths);
  const progress = new Progress();
  progress.show("Calculating");
  const calculator = new Calculator(options);
  const typstWarnings: Fault[] = [];
  let loading: Promise<Typesetter> | undefined;
  const loadTypesetter = (): Promise<Typesetter> =>
    (loading ??= import("../run/typesetter.ts").then(
      ({ Typesetter }) => new Typesetter(flags.format, layout.templates, (warning) => typstWarnings.push(warning)),
    ));
  let isCalculating = true;
  let prepared: Promise<void> | undefined;
  const prepare = async (): Promise<void> => {
    for (const chore of (await loadTypesetter()).warmUps()) {
      await nextTurn();
      if (isCalculating) chore();
    }
  };
  // While the scripts are compiled, and then while they run. What fails here is thrown below.
  setImmediate(() => void loadTypesetter().catch(() => {}));
  try {
    const calculation = await calculator.calculate({
      onStart: () => void (prepared = prepare()).catch(() => {}),
      onForecast: flags.format.some((format) => format !== "tex") ? renderAhead : undefined,
      onProgress: (done, total) => progress.show(`Calculating position ${done + 1} of ${total}`),
    });
    isCalculating = false;
    calculator.stop();
    const count = calculation.record.positions.length;
    progress.show(`Typesetting ${count} position${count === 1 ? "" : "s"}`, { blocking: true, long: count >= 50 });
    const addendum =
      flags.addendum && (await import("../archive/addendum.ts")).latestAddendum(calculation.record, layout.submitted);
    await prepared;
    const typesetter = await loadTypesetter();
    const files = new Map([
      ...(await typesetter.files(calculation.record)),
      ...(addendum ? await typesetter.files(addendum) : []),
    ]);
    // Once, for the disk and for the cache.
    for (const [name, content] of files) files.set(name, bytesOf(content));
    exitOnSignals();
    const changed = writeFiles(layout.out, files);
    progress.end();
    const [{ record }, written] = [calculation, [...files.keys()]];
    const archive = record.revisions && (await import("./archive-notes.ts"));
    calculation.warnings.push(...typstWarnings);
    const tell = (): { foundStale: boolean | undefined; status: number } => ({
      foundStale: archive?.settleArchive(record, layout, written, changed),
      status: printVerdict(calculation, layout, written, flags),
    });
    const { foundStale, status } = memo ? memo.listen(tell) : tell();
    noteOutdated(layout, written, changed);
    // What is said of a stale Nachtrag may not be said again.
    if (!foundStale) await memo?.keep(calculator, calculation, files, status);
    return status;
  } finally {
    calculator.stop();
    progress.end();
  }
}

export function report(
  calculation: Calculation,
  layout: Layout,
  written: string[],
  changed: string[],
  flags: { strict?: boolean } = {},
): number {
  const status = printVerdict(calculation, layout, written, flags);
  noteOutdated(layout, written, changed);
  return status;
}

/** Returns the exit status. */
function printVerdict(
  calculation: Calculation,
  { out }: Layout,
  written: string[],
  { strict = false }: { strict?: boolean },
): number {
  const { record } = calculation;
  printWarnings(calculation);
  console.log(`${positionTable(record)}\n`);
  const open = printOpenPoints(record, strict);
  const failed = failedPositions(record);
  if (failed.length > 0) console.log([`NOT MET in ${failed.join(", ")}.`, ...unmetLines(calculation)].join("\n"));
  console.log(`Wrote ${written.map((file) => shownPath(join(out, file))).join(", ")}.`);
  return failed.length > 0 || (strict && open) ? 1 : 0;
}

function noteOutdated({ out, name }: Layout, written: string[], changed: string[]): void {
  if (!changed.includes(`${name}.json`)) return;
  const others = FORMATS.map((format) => `${name}.${format}`).filter((file) => !written.includes(file));
  for (const path of others.map((file) => join(out, file)).filter(statOf)) {
    console.error(`Note: ${shownPath(path)} is from an earlier build and now out of date.`);
  }
}
