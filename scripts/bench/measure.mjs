import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { fs, os } from "zx";

const SAMPLE_MS = 20;
/** A run that grows beyond this is stopped, before it takes the machine down. */
const MOST_MEGABYTES = os.totalmem() / 2 / 1024 / 1024;

/** The resident memory of a process and all below it, in MB. Only Linux tells it this cheaply; elsewhere it is 0. */
export function memoryOf(pid) {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

/** Runs commands one after the other; their wall time in ms, and their peak memory. */
export async function measure(cwd, ...commands) {
  const start = performance.now();
  let megabytes = 0;
  for (const [program, ...args] of commands) {
    const child = spawn(program, args, { cwd, stdio: "ignore" });
    const sampler = setInterval(() => {
      megabytes = Math.max(megabytes, memoryOf(child.pid));
      if (megabytes > MOST_MEGABYTES) child.kill("SIGKILL");
    }, SAMPLE_MS);
    const [status] = await once(child, "exit").finally(() => clearInterval(sampler));
    if (megabytes > MOST_MEGABYTES) throw new Error(`A run took over half the memory in ${cwd}. Give smaller --sizes.`);
    if (status !== 0) throw new Error(`${[program, ...args].join(" ")} exited with ${status} in ${cwd}`);
  }
  return { ms: performance.now() - start, megabytes };
}

/** The wall time alone. The sampler of `measure` takes a share of a core, which a build that uses both would miss. */
export function measureTime(cwd, [program, ...args]) {
  const start = performance.now();
  execFileSync(program, args, { cwd, stdio: "ignore" });
  return { ms: performance.now() - start };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
