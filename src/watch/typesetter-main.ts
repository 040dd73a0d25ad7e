/** The process that sets the whole document and writes out/, so that the preview never waits for it. */
import { faultsOf, type Fault } from "../project/fault.ts";
import { applyDelta } from "../run/record-delta.ts";
import { exitOnSignals } from "../run/signals.ts";
import { Typesetter } from "../run/typesetter.ts";
import { LockedError, writeFiles, type Files } from "../project/write-files.ts";
import type { StatikRecord } from "../record/types.ts";
import type { TypesetReply, TypesetRequest } from "./typesetter-process.ts";

let typesetter: Typesetter | undefined;
let record: StatikRecord | undefined;
let files: Files = new Map();
let warnings: Fault[] = [];

process.on("disconnect", () => process.exit());
process.on("message", (request: TypesetRequest) => {
  void answer(request)
    .catch((error: unknown): TypesetReply => ({ faults: faultsOf(error), locked: error instanceof LockedError }))
    .then((reply) => process.send?.(reply, () => {}));
});

async function answer({ task, delta, formats, templates, out }: TypesetRequest): Promise<TypesetReply> {
  if (delta) record = applyDelta(delta, record);
  typesetter ??= new Typesetter(formats, templates, (warning) => warnings.push(warning));
  if (task === "load") for (const chore of typesetter.warmUps()) chore();
  if (!record) return {};
  if (task === "pages") return { pages: typesetter.vector(record) };
  if (task === "write") {
    warnings = [];
    files = await typesetter.files(record);
  }
  const release = exitOnSignals();
  try {
    writeFiles(out, files, { waits: false });
  } finally {
    release();
  }
  return { warnings };
}
