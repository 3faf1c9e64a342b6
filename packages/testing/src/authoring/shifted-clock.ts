/** Runs synchronous code while `Date` and `performance.now` read `shiftMs` later than they really are. */
export function withShiftedClock<T>(shiftMs: number, run: () => T): T {
  const RealDate = Date;
  const ownNow = Object.getOwnPropertyDescriptor(performance, 'now');
  const realNow = performance.now.bind(performance);
  const now = (): number => RealDate.now() + shiftMs;
  globalThis.Date = new Proxy(RealDate, {
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
    construct: (target, args) => Reflect.construct(target, args.length ? args : [now()]),
  });
  Object.defineProperty(performance, 'now', { value: () => realNow() + shiftMs, configurable: true });
  try {
    return run();
  } finally {
    globalThis.Date = RealDate;
    if (ownNow) Object.defineProperty(performance, 'now', ownNow);
    else Reflect.deleteProperty(performance, 'now');
  }
}
