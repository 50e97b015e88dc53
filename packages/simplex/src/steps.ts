/** A computation that pauses now and then, so that one body of code serves with and without blocking. */
export type Steps<Result> = Generator<void, Result, void>;

// Every runtime has it, but it is in no ECMAScript library of the compiler.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives the event loop a turn at each pause. */
export async function finishAsync<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await new Promise<void>((resume) => setTimeout(resume, 0));
  }
}
