import { type Fields, isObject, MAP, STEPS } from './kinds.ts';
import { toSteps } from './numbers.ts';
import { type Slot, shownValue } from './slot.ts';

// Decides which of a container's old children each new one continues. Any answer gives a correct delta;
// a good one gives a short delta, and keeps each entity the same object on clients.

/** How many primitives in a row must match to show that a list has shifted. */
const RUN = 4;

/** For each of `after`, its index in `before`, or -1. No index is given twice. */
function matchLabels(before: readonly unknown[], after: readonly unknown[]): number[] {
  const taken = new Uint8Array(before.length);
  let indexes: Map<unknown, number> | undefined;
  let next = 0;
  return after.map((label) => {
    let at = next;
    if (before[at] !== label) {
      if (!indexes) {
        indexes = new Map();
        for (let i = before.length; i--; ) if (!taken[i]) indexes.set(before[i], i);
      }
      at = indexes.get(label) ?? -1;
    }
    if (taken[at] !== 0) return -1;
    taken[at] = 1;
    next = at + 1;
    return at;
  });
}

/** Positive if `value` looks like a later moment of `slot`: the fields that agree, less those that do not. */
function likeness(slot: Slot, value: unknown): number {
  if (slot.kind === STEPS && typeof value === 'number') {
    const change = toSteps(value, slot.rules.value) - (slot.value as number);
    if (!change && !Number.isNaN(change)) return 1;
    // Something that was moving seldom jumps, so a jump says more than any other difference.
    return !slot.motion ? -1 : Math.abs(change - slot.motion) <= Math.abs(slot.motion) ? 1 : -3;
  }
  if (shownValue(slot) === value) return 1;
  if (!slot.target || !isObject(value)) return -1;
  let sum = 0;
  for (const child of slot.children) sum += likeness(child, value[child.key]);
  return sum;
}

/** What tells an object from its neighbours, even when a spread has copied it. */
export function labelOf(item: Fields): unknown {
  return item.id ?? item;
}

/** Whether an array or Set may have had items added, removed or reordered. */
export function mayHaveShifted(slots: readonly Slot[], items: readonly unknown[]): boolean {
  if (slots.length !== items.length) return true;
  for (let i = 0, misses = 0; i < items.length; i++) {
    const item = items[i];
    const slot = slots[i];
    if (item === slot.value || item === slot.target) misses = 0;
    else if (isObject(item) || slot.target) return true;
    else if (likeness(slot, item) > 0) misses = 0;
    else misses += typeof item === 'string' ? 2 : 1;
    if (misses >= RUN) return true;
  }
  return false;
}

/** Aligns a plain object by its keys. */
export function alignFields(slots: readonly Slot[], keys: readonly string[]): number[] {
  return matchLabels(
    slots.map((slot) => slot.key),
    keys,
  );
}

/** Aligns a Map by its keys. */
export function alignEntries(slots: readonly Slot[], items: readonly unknown[]): number[] {
  const isKey = (_: unknown, index: number): boolean => !(index & 1);
  const entries = matchLabels(slots.filter(isKey).map(shownValue), items.filter(isKey));
  return items.map((_, i) => entries[i >> 1] * 2 + (i & 1));
}

/** Aligns an array or a Set: objects by `id` or identity, then anything by likeness, then by position. */
export function alignItems(slots: readonly Slot[], items: readonly unknown[]): number[] {
  // The two lists stand in as labels that match nothing.
  const sources = matchLabels(
    slots.map(({ target }) => (target ? labelOf(target) : slots)),
    Array.from(items, (item) => (isObject(item) ? labelOf(item) : items)),
  );
  const taken = new Uint8Array(slots.length);
  for (const source of sources) if (source >= 0) taken[source] = 1;
  const isFree = (at: number, item: unknown): boolean =>
    taken[at] === 0 && slots[at].target?.id === (item as Fields | undefined)?.id;

  let shift = 0;
  let next = 0;
  const fits = (at: number, index: number): boolean => {
    if (!isFree(at, items[index]) || likeness(slots[at], items[index]) <= 0) return false;
    if (slots[at].kind <= MAP || (at === next && at === index + shift)) return true;
    for (let i = 1; i < RUN; i++) {
      // A run that the end of a list cuts short is believed only close by.
      if (at + i >= slots.length || index + i >= items.length) return Math.abs(at - index - shift) <= RUN;
      if (likeness(slots[at + i], items[index + i]) <= 0) return false;
    }
    return true;
  };
  // A search may spend half of what is left, which keeps the whole linear.
  let budget = 2 * slots.length;
  sources.forEach((at, index) => {
    budget += 2;
    const expected = index + shift;
    if (at < 0) at = fits(expected, index) ? expected : fits(next, index) ? next : -1;
    for (let distance = 1; at < 0 && distance < budget; distance++, budget--) {
      at = fits(expected + distance, index)
        ? expected + distance
        : fits(expected - distance, index)
          ? expected - distance
          : -1;
    }
    if (at < 0) return;
    sources[index] = at;
    taken[at] = 1;
    shift = at - index;
    next = at + 1;
  });

  next = 0;
  return sources.map((at, index) => {
    if (at < 0 && isFree(next, items[index])) at = next;
    if (at >= 0) {
      taken[at] = 1;
      next = at + 1;
    }
    return at;
  });
}
