import { setFlagsFromString } from "node:v8";
import { WARM } from "./signals.ts";

/** Each with the versions of Node that know it: any other might print a complaint. */
const FLAGS: [flag: string, lastNode: number][] = [
  ["--no-turbo-inlining", 24],
  ["--semi-space-growth-factor=16", 22],
  ["--interrupt-budget=300000", 20],
];

let isTuned = false;

/**
 * Our work comes in short bursts, in which V8 spends more on optimising code than it gets back. Call this late: from
 * then on, Node loads its own modules without their code cache.
 */
export function tuneEngine(): void {
  // Our own code cache is still to be written, and under other flags it would never be accepted.
  if (isTuned || process.listenerCount(WARM) > 0) return;
  isTuned = true;
  for (const [flag, lastNode] of FLAGS) if (parseInt(process.versions.node) <= lastNode) setFlagsFromString(flag);
}
