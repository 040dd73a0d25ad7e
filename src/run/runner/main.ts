/** The process in which scripts run, so that no loop, crash or full heap of theirs can take the command down. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "../../base/errors.ts";
import type { Fault } from "../../project/fault.ts";
import { tuneEngine } from "../engine.ts";
import { WARM } from "../signals.ts";
import type { Job, Outcome, Reply, Request } from "./protocol.ts";
import { Workspace } from "./workspace.ts";

// Deep enough to reach a script's frame from inside the library.
Error.stackTraceLimit = 200;

const exit = process.exit.bind(process);
const send = (reply: Reply): Promise<void> => new Promise((sent) => process.send?.(reply, () => sent()));
const workspace = new Workspace(send);

/** A fault that no script's caller can catch: a rejected promise, or an exit that the script itself caught. */
let stray: Fault | undefined;

process.exit = () => {
  const error = new InputError("A script must not call process.exit().", "Use return, or c.require() for a condition.");
  stray ??= workspace.faultOf(error);
  throw error;
};
process.on("uncaughtException", (error) => (stray ??= workspace.faultOf(error)));
process.on("disconnect", () => exit());
process.on("message", (request: Request) => {
  if (request.type === "run") void run(request);
  else if (request.type === "locate") void send({ type: "answer", answer: workspace.locate(request.pos, request.id) });
  else void send({ type: "answer", answer: workspace.inspect(request.file) });
});

function withStray(outcome: Outcome, { keepGoing }: Job): Outcome {
  const fault = stray;
  const known = "faults" in outcome ? outcome.faults : [];
  if (!fault || ("faults" in outcome && (outcome.spoilt || !keepGoing))) return outcome;
  if (known.some((other) => JSON.stringify(other.place) === JSON.stringify(fault.place))) return outcome;
  const file = (fault.callers?.at(-1) ?? fault.place)?.file;
  return { faults: [...known, fault], spoilt: true, stuck: file === undefined ? undefined : { file, faults: [fault] } };
}

async function run(job: Job): Promise<void> {
  stray = undefined;
  tuneEngine();
  const calculated = await workspace.run(job);
  await nextTurn();
  const outcome = withStray(calculated, job);
  if (!("faults" in outcome)) (process as NodeJS.EventEmitter).emit(WARM);
  await send({ type: "finished", outcome, dataFiles: workspace.dataFiles.snapshots() });
}
