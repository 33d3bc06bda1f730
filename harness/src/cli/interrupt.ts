const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** npm passes on a Ctrl-C that the terminal has delivered already, so one key can arrive twice. */
const echoMilliseconds = 1000;

/** The first signal asks the work to stop. A later one ends the process at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>, onStop: () => void): Promise<T> {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const stop = (): void => {
    if (firstAt === undefined) {
      firstAt = Date.now();
      onStop();
      controller.abort();
    } else if (Date.now() - firstAt > echoMilliseconds) process.exit(3);
  };
  for (const signal of signals) process.on(signal, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }
}
