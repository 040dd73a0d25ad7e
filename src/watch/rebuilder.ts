import { Calculator, type Calculation, type CalculatorOptions } from "../run/calculator.ts";
import { Sources } from "./sources.ts";

export interface RebuildListener {
  onBegin(): void;
  onCalculated(calculation: Calculation): void;
  onError(error: unknown): void;
}

/** Lets the events of one save arrive together. */
const GATHER_MS = 1;
/** How long an editor gets to put back a file that it has emptied or renamed. */
const SETTLE_MS = 100;
/** A script that has run this long when its sources change again is given up, at the price of running all anew. */
const PATIENCE_MS = 400;

/** Calculates whenever the sources have changed, one calculation at a time. */
export class Rebuilder {
  readonly calculator: Calculator;
  private readonly sources: Sources;
  private readonly listener: RebuildListener;
  private timer: NodeJS.Timeout | undefined;
  private busy = false;
  private abandoned = false;
  private stopped = false;
  private unsettledSince: number | undefined;

  constructor(options: CalculatorOptions, listener: RebuildListener) {
    this.listener = listener;
    this.calculator = new Calculator(options);
    const inputs = this.calculator.inputs.bind(this.calculator);
    this.sources = new Sources(options.layout, inputs, () => this.lookIn(GATHER_MS));
    this.lookIn(0);
  }

  /** For good. The listener may still hear of a calculation that was under way. */
  stop(): void {
    this.stopped = true;
    this.sources.close();
    this.calculator.stop();
  }

  /** Looks whether the sources have changed, in so many ms. */
  lookIn(delay: number): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.look();
    }, delay);
  }

  private look(): void {
    if (this.stopped) return;
    if (this.busy) return this.abandonIfStuck();
    const state = this.sources.state();
    if (state === "unsettled") {
      this.unsettledSince ??= performance.now();
      if (performance.now() - this.unsettledSince < SETTLE_MS) return this.lookIn(SETTLE_MS / 10);
    }
    this.unsettledSince = undefined;
    if (state !== "same") void this.rebuild();
  }

  private abandonIfStuck(): void {
    const time = this.calculator.scriptTime();
    if (time > PATIENCE_MS && this.sources.state() !== "same") {
      this.abandoned = true;
      this.calculator.stop();
    } else if (time > 0) this.lookIn(PATIENCE_MS / 4);
  }

  private async rebuild(): Promise<void> {
    this.busy = true;
    this.sources.acknowledge();
    // After giving up, a further rebuild is due even if the sources are put back as they were.
    do {
      this.abandoned = false;
      this.listener.onBegin();
      try {
        this.listener.onCalculated(await this.calculator.calculate());
      } catch (error) {
        if (this.abandoned) this.sources.acknowledge();
        else this.listener.onError(error);
      }
    } while (this.abandoned && !this.stopped);
    this.busy = false;
    // Later, so that the preview is served first.
    setTimeout(
      () => {
        // The calculation may have started a runner since.
        if (this.stopped) return this.calculator.stop();
        this.sources.follow();
        this.lookIn(0);
      },
      this.timer ? 0 : SETTLE_MS / 2,
    );
  }
}
