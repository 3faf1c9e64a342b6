import { isObject } from '../base/collections.ts';
import { type Fields, MAP, STEPS } from './kinds.ts';
import { toSteps } from './numbers.ts';
import { accessKey, type Slot, shownValue } from './slot.ts';

// Decides which of a container's old children each new one continues. Any answer gives a correct delta;
// a good one gives a short delta, and keeps each entity the same object on clients.

/** How many primitives in a row must match to show that a list has shifted. */
const RUN = 4;
const MAX_EXTRA_RUN = 12;

/** How many removed children in a row are passed over before an index is built. */
const LOOKAHEAD = 16;
/** Labels that match nothing: a child already matched, and the old and new values that have no label. */
const TAKEN = {};
const OLD = {};
const NEW = {};

/** For each of `after`, its index in `before`, or -1. Each match is overwritten in `before` with TAKEN. */
function matchLabels(before: unknown[], after: readonly unknown[]): number[] {
  let indexes: Map<unknown, number> | undefined;
  let next = 0;
  return after.map((label) => {
    if (label === NEW) return -1;
    const end = Math.min(next + LOOKAHEAD, before.length);
    let at = next;
    while (at < end && before[at] !== label) at++;
    if (at === end) {
      if (!indexes) {
        indexes = new Map();
        for (let i = before.length; i--; ) if (before[i] !== TAKEN) indexes.set(before[i], i);
      }
      at = indexes.get(label) ?? -1;
      if (at < 0 || before[at] === TAKEN) return -1;
    }
    before[at] = TAKEN;
    next = at + 1;
    return at;
  });
}

/** Positive if `value` looks like a later moment of `slot`: the fields that agree, less those that do not. */
function likeness(slot: Slot, value: unknown): number {
  if (slot.kind === STEPS && typeof value === 'number') {
    const change = toSteps(value, slot.rules.value) - (slot.value as number);
    if (!change) return 1;
    // Something that was moving seldom jumps, so a jump says more than any other difference.
    return !slot.motion ? -1 : Math.abs(change - slot.motion) <= Math.abs(slot.motion) ? 1 : -3;
  }
  if (shownValue(slot) === value) return 1;
  if (!slot.target || !isObject(value)) return -1;
  let sum = 0;
  // `value` may not have its own `__proto__`, and a prototype's getters can throw.
  for (const child of slot.children) if (child.key !== '__proto__') sum += likeness(child, value[child.key]);
  return sum;
}

/** What tells an object from its neighbours, even when a spread has copied it. */
export function labelOf(item: Fields): unknown {
  try {
    return item.id ?? item;
  } catch {
    return item;
  }
}

/** Whether an array or Set may have had items added, removed or reordered. */
function mayHaveShifted(slots: readonly Slot[], items: readonly unknown[]): boolean {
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

/** Aligns an array or a Set: objects by `id` or identity, then anything by likeness, then by position. */
function alignItems(slots: readonly Slot[], items: readonly unknown[]): number[] {
  const labels = slots.map(({ target }) => (target ? labelOf(target) : OLD));
  // The spread fills holes, which `map` would skip.
  const sources = matchLabels(
    labels,
    [...items].map((item) => (isObject(item) ? labelOf(item) : NEW)),
  );
  // What has an id, and was not found by it, is another thing.
  const isOpen = (index: number): boolean =>
    sources[index] < 0 && (items[index] as Fields | undefined)?.id === undefined;
  const isFree = (at: number): boolean =>
    at >= 0 && at < slots.length && (labels[at] === OLD || labels[at] === slots[at].target);
  if (!sources.some((_, index) => isOpen(index))) return sources;

  let shift = 0;
  let next = 0;
  const fits = (at: number, index: number): boolean => {
    if (!isFree(at) || likeness(slots[at], items[index]) <= 0) return false;
    if (slots[at].kind <= MAP || (at === next && at === index + shift)) return true;
    // The more places have been tried, the more it takes to rule out chance.
    const distance = Math.abs(at - index - shift);
    for (let i = 1; i < RUN + Math.min(distance, MAX_EXTRA_RUN); i++) {
      if (at + i >= slots.length || index + i >= items.length) return i > RUN || distance <= RUN;
      if (likeness(slots[at + i], items[index + i]) <= 0) return false;
    }
    return true;
  };
  const take = (at: number, index: number): void => {
    sources[index] = at;
    labels[at] = TAKEN;
    shift = at - index;
    next = at + 1;
  };

  // A search may spend half of what is left, which keeps the whole linear.
  let budget = 2 * slots.length;
  for (let index = 0; index < items.length; index++) {
    let at = sources[index];
    if (isOpen(index)) {
      const expected = index + shift;
      if (fits(expected, index)) at = expected;
      else if (fits(next, index)) at = next;
      for (let distance = 1; at < 0 && distance < budget; distance++, budget--) {
        if (fits(expected + distance, index)) at = expected + distance;
        else if (fits(expected - distance, index)) at = expected - distance;
      }
    }
    budget += 2;
    if (at >= 0) take(at, index);
  }

  next = 0;
  for (let index = 0; index < items.length; index++) {
    if (sources[index] >= 0) next = sources[index] + 1;
    else if (isOpen(index) && isFree(next)) take(next, index);
  }
  return sources;
}

/** For each of a container's `items`, the child that it continues, or -1. Undefined if all keep their places. */
export function align({ kind, children }: Slot, items: readonly unknown[], keys?: string[]): number[] | undefined {
  if (keys) return matchLabels(children.map(accessKey), keys);
  if (kind !== MAP) return mayHaveShifted(children, items) ? alignItems(children, items) : undefined;
  const isKey = (_: unknown, index: number): boolean => !(index & 1);
  const entries = matchLabels(children.filter(isKey).map(shownValue), items.filter(isKey));
  return items.map((_, i) => entries[i >> 1] * 2 + (i & 1));
}
