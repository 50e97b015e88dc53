import { nextMessage, nextTimer } from "./turns.js";

/** A computation that pauses now and then, so that one body of code serves with and without blocking. */
export type Steps<Result> = Generator<void, Result, void>;

/** Runs the steps without a break. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives the event loop a turn at each pause. */
export async function finishAsync<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const before = Date.now();
    const step = steps.next();
    if (step.done) return step.value;
    // Some hosts stop the clock while a program computes, and move it on only for a timer or I/O.
    await (Date.now() === before ? nextTimer() : nextMessage());
  }
}
