/** What every program runs first. It imports little, since it is the one part that V8's code cache cannot hold. */
import { replayAtOnce } from "../run/cache/replay.ts";
import { startRunnerEarly } from "../run/child.ts";
import { load } from "./code-cache.ts";

export { load };

export function start(program: string): void {
  if (program === "cli" && process.argv[2] === "build") {
    if (replayAtOnce()) return;
    startRunnerEarly();
  }
  // A cache holds the functions that ran, so each command has its own.
  const command = process.argv[2] ?? "";
  load(program, program === "cli" && /^[a-z]{1,10}$/.test(command) ? command : "");
}

if (require.main?.filename === __filename && process.argv[2]) start(process.argv[2]);
