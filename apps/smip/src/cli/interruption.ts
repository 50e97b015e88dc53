const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs a solve that Ctrl-C or SIGTERM stops in good order. A second signal ends the process. */
export async function interruptibly<Result>(
  solve: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (): void => {
    controller.abort();
    stopListening();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await solve(controller.signal);
  } finally {
    stopListening();
  }
}
