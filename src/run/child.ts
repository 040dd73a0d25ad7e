import { spawn, type ChildProcess } from "node:child_process";
import { packageFile } from "../base/installation.ts";
import { exitOnSignals } from "./signals.ts";

export interface Child {
  child: ChildProcess;
  stop(): void;
}

/** Global, because the bundle that starts the runner early is not the one that takes it. */
const shared = globalThis as { nachweisEarlyRunner?: Child };

let childOutput: "inherit" | 2 = "inherit";

/** From now on, what scripts print goes to stderr, since stdout carries a protocol. */
export function keepChildrenOffStdout(): void {
  childOutput = 2;
}

/** Starts one of the programs in dist/lib/ with a channel for messages. It ends when this process does. */
export function startChild(program: "runner" | "typesetter"): Child {
  // With any flag of V8's own, Node refuses its code cache and takes half as long again to start. One helper thread
  // keeps up with a script, and more only take turns with the command.
  const child = spawn(process.execPath, ["--v8-pool-size=1", packageFile("dist", "lib", "start.cjs"), program], {
    stdio: ["ignore", childOutput, program === "runner" ? "pipe" : "inherit", "ipc"],
    // With extra certificates Node takes twice as long to start, and neither program opens a connection.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    serialization: "advanced",
    windowsHide: true,
  });
  const releaseSignals = exitOnSignals();
  const stop = (): void => {
    child.kill("SIGKILL");
    releaseSignals();
    process.off("exit", stop);
  };
  process.on("exit", stop);
  // A message to a child that has just died fails; its "close" tells the owner.
  child.on("error", () => {}).on("close", stop);
  return { child, stop };
}

/** Lets the runner boot while the command itself still loads. The command must then take or stop it. */
export function startRunnerEarly(): void {
  shared.nachweisEarlyRunner = startChild("runner");
}

export function takeEarlyRunner(): Child | undefined {
  const early = shared.nachweisEarlyRunner;
  delete shared.nachweisEarlyRunner;
  return early?.child.connected ? early : undefined;
}
