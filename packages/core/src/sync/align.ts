import { isObject } from '../base/collections.ts';
import { type Fields, MAP } from './kinds.ts';
import { isSameKeys } from './layout.ts';
import { entryAt, motionIn } from './motion.ts';
import { toSteps } from './numbers.ts';
import { isSlot, isSteps, kindIn, type Slot, scaleAt, shownAt } from './slot.ts';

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
    const end = Math.min(next + (indexes ? 1 : LOOKAHEAD), before.length);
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

/** Positive if `value` looks like a later moment of the child at `index`: the fields that agree, less the others. */
function likeness(slot: Slot, index: number, value: unknown): number {
  const cell = slot.children[index];
  if (isSteps(cell) && typeof value === 'number') {
    const change = toSteps(value, scaleAt(slot, index)) - cell;
    if (!change) return 1;
    const motion = motionIn(entryAt(slot, index));
    // Something that was moving seldom jumps, so a jump says more than any other difference.
    return !motion ? -1 : Math.abs(change - motion) <= Math.abs(motion) ? 1 : -3;
  }
  if (!isSlot(cell)) return shownAt(slot, index) === value ? 1 : -1;
  if (!isObject(value)) return -1;
  if (cell.target === value) return 1;
  const { keys } = cell.layout;
  let sum = 0;
  for (let i = 0; i < cell.children.length; i++) {
    // `value` may not have its own `__proto__`, and a prototype's getters can throw.
    if (!keys) sum += likeness(cell, i, value[i]);
    else if (keys[i] !== '__proto__') sum += likeness(cell, i, value[keys[i]]);
  }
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

/** What a slot is known by when it has no `id`. With no live object that is itself, which matches nothing. */
function identityOf(slot: Slot): unknown {
  return slot.target ?? slot;
}

/** The label that a slot's object had in the last delta. */
export function formerLabel(slot: Slot): unknown {
  if (slot.target) return labelOf(slot.target);
  const at = slot.layout.keys?.indexOf('id') ?? -1;
  return at < 0 ? slot : (shownAt(slot, at) ?? slot);
}

/** Whether an array or Set may have had items added, removed or reordered. Those before `start` are as they were. */
function mayHaveShifted(slot: Slot, items: readonly unknown[], start: number): boolean {
  const { children } = slot;
  if (children.length !== items.length) return true;
  for (let i = start, misses = 0; i < items.length; i++) {
    const item = items[i];
    const cell = children[i];
    if (item === (isSlot(cell) ? identityOf(cell) : cell)) misses = 0;
    else if (isObject(item) || isSlot(cell)) return true;
    else misses = likeness(slot, i, item) > 0 ? 0 : misses + (typeof item === 'string' ? 2 : 1);
    if (misses >= RUN) return true;
  }
  return false;
}

/** Aligns an array or a Set: objects by `id` or identity, then anything by likeness, then by position. */
function alignItems(slot: Slot, items: readonly unknown[]): number[] {
  const cells = slot.children;
  const labels = cells.map((cell) => (isSlot(cell) ? formerLabel(cell) : OLD));
  // The spread fills holes, which `map` would skip.
  const sources = matchLabels(
    labels,
    [...items].map((item) => (isObject(item) ? labelOf(item) : NEW)),
  );
  // What has an id, and was not found by it, is another thing.
  const isOpen = (index: number): boolean =>
    sources[index] < 0 && (items[index] as Fields | undefined)?.id === undefined;
  const isFree = (at: number): boolean =>
    at >= 0 && at < cells.length && (labels[at] === OLD || (isSlot(cells[at]) && labels[at] === identityOf(cells[at])));
  if (!sources.some((_, index) => isOpen(index))) return sources;

  let shift = 0;
  let next = 0;
  const fits = (at: number, index: number): boolean => {
    if (!isFree(at) || likeness(slot, at, items[index]) <= 0) return false;
    if (kindIn(cells[at]) <= MAP || (at === next && at === index + shift)) return true;
    // The more places have been tried, the more it takes to rule out chance.
    const distance = Math.abs(at - index - shift);
    for (let i = 1; i < RUN + Math.min(distance, MAX_EXTRA_RUN); i++) {
      if (at + i >= cells.length || index + i >= items.length) return i > RUN || distance <= RUN;
      if (likeness(slot, at + i, items[index + i]) <= 0) return false;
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
  let budget = 2 * cells.length;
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
export function align(slot: Slot, items: readonly unknown[], start: number, keys?: string[]): number[] | undefined {
  const former = slot.layout.keys;
  if (former) return isSameKeys(keys, former) ? undefined : matchLabels([...former], keys as string[]);
  if (slot.kind !== MAP) return mayHaveShifted(slot, items, start) ? alignItems(slot, items) : undefined;
  const isKey = (_: unknown, index: number): boolean => !(index & 1);
  const labels = slot.children.filter(isKey).map((key, i) => (isSlot(key) ? identityOf(key) : shownAt(slot, i * 2)));
  const entries = matchLabels(labels, items.filter(isKey));
  return items.map((_, i) => entries[i >> 1] * 2 + (i & 1));
}
