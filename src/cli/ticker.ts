import { createRequire } from "node:module";
import type * as threads from "node:worker_threads";

const INTERVAL_MS = 100;
/** The shared cells, and the states of the first. */
const [LOCK, WIDTH] = [0, 1];
const [FREE, DRAWING, ENDED] = [0, 1, 2];

/** A worker's streams pass through the main thread, so it writes to the descriptor: in ASCII, which every console shows. */
const DRAW = `
const { parentPort, workerData: { cells, started, quietMs, descriptor, columns } } = require("node:worker_threads");
let stage = "";
let shown = "";
parentPort.on("message", (text) => (stage = text));
setInterval(() => {
  const elapsed = Date.now() - started;
  const line = (stage + " ... " + Math.floor(elapsed / 1000) + " s").slice(0, columns - 1);
  if (elapsed < quietMs || !stage || line === shown) return;
  if (Atomics.compareExchange(cells, ${LOCK}, ${FREE}, ${DRAWING}) !== ${FREE}) return;
  try {
    cells[${WIDTH}] = Math.max(cells[${WIDTH}], line.length);
    require("node:fs").writeSync(descriptor, "\\r" + line.padEnd(cells[${WIDTH}]));
    shown = line;
  } finally {
    Atomics.store(cells, ${LOCK}, ${FREE});
  }
}, ${INTERVAL_MS});
`;

export interface Terminal {
  fd: number;
  columns?: number;
  write(text: string): unknown;
}

/** One line with the stage and the elapsed time. A thread of its own draws it, since Typst blocks the main one. */
export class Ticker {
  private readonly cells = new Int32Array(new SharedArrayBuffer(8));
  private readonly terminal: Terminal;
  private readonly worker: threads.Worker;

  /** @param started As `Date.now()` tells it. The line appears `quietMs` later. */
  constructor(terminal: Terminal, started: number, quietMs: number) {
    // Most builds never tick.
    const { Worker } = createRequire(import.meta.url)("node:worker_threads") as typeof threads;
    this.terminal = terminal;
    const workerData = {
      cells: this.cells,
      started,
      quietMs,
      descriptor: terminal.fd,
      columns: terminal.columns || 80,
    };
    this.worker = new Worker(DRAW, { eval: true, workerData, execArgv: [], env: {} });
    // A build does not fail for want of its progress.
    this.worker.on("error", () => {}).unref();
  }

  show(stage: string): void {
    this.worker.postMessage(stage);
  }

  /** Erases the line. Nothing is drawn after this returns. */
  end(): void {
    while (Atomics.compareExchange(this.cells, LOCK, FREE, ENDED) === DRAWING)
      Atomics.wait(this.cells, LOCK, DRAWING, 1);
    const width = Atomics.exchange(this.cells, WIDTH, 0);
    if (width > 0) this.terminal.write(`\r${" ".repeat(width)}\r`);
    void this.worker.terminate();
  }
}
