const retryMilliseconds = 2000;

/** Runs a load on request, one at a time: requests made meanwhile become one more run. A failed run is tried again. */
export function coalescingLoader(signal: AbortSignal, load: () => Promise<void>) {
  let [running, wanted] = [false, false];
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run() {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted && !signal.aborted) {
      wanted = false;
      clearTimeout(timer);
      await load().catch(() => (timer = setTimeout(() => void run(), retryMilliseconds)));
    }
    running = false;
  }
  return () => void run();
}
