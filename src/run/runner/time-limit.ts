import { Script } from "node:vm";

/** A `Script` takes a time limit, but no argument. A global hands it the work, since a context of its own is slow to make. */
const WORK = "nachweis.work";
const call = new Script(`globalThis[Symbol.for("${WORK}")]()`);

/** Runs `work` and stops it when the time is up, even in a loop that never yields. No `finally` runs then. */
export function withTimeLimit<T>(seconds: number, work: () => T): T {
  Reflect.set(globalThis, Symbol.for(WORK), work);
  return call.runInThisContext({ timeout: Math.ceil(seconds * 1000), displayErrors: false }) as T;
}

export function isTimeout(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | null | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
}
