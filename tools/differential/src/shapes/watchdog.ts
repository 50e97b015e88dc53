import { createContext, Script } from "node:vm";

const context = createContext({ work: undefined });
const script = new Script("work()");

/** The result of the work, or undefined if it had to be ended. This ends even a loop that checks nothing. */
export function withWatchdog<Result>(work: () => Result, seconds: number): Result | undefined {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(1000 * seconds) }) as Result;
  } catch (error) {
    if ((error as { code?: string })?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}
