/** Runs a task after a delay. Gives a way to cancel it. */
export type Later = (delayMs: number, task: () => void) => () => void;

/** Timers that all stop when `signal` is aborted. */
export function timersUntil(signal: AbortSignal): Later {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  signal.addEventListener('abort', () => timers.forEach(clearTimeout));
  return (delayMs, task) => {
    if (signal.aborted) return () => {};
    const cancel = (): void => {
      clearTimeout(timer);
      timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      task();
    }, delayMs);
    timers.add(timer);
    return cancel;
  };
}
