import type { Fields } from './kinds.ts';
import { cloneValue } from './value.ts';

function print(this: unknown): unknown {
  return cloneValue(this);
}

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A console shows a Proxy's target, and a draft's is empty. This makes it show `raw`, or without that, undoes it. */
export function labelForConsole(target: Fields, raw?: Fields): void {
  if (raw) {
    target.draft = raw;
    target[INSPECT] = print;
  } else {
    delete target.draft;
    delete target[INSPECT];
  }
}
