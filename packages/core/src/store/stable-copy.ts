import { isObject, isSameList } from '../base/collections.ts';
import { createContainer, DATE, INVALID, itemsOf, keysOf, kindOf, MAP } from '../sync/kinds.ts';
import { copyLeaf, isSameLayout, isSameTime } from '../sync/leaf.ts';

/** What a container's item is known by when its neighbours come and go: its key, or else its `id`. */
function labelOf(kind: number, items: unknown[], keys: string[] | undefined, index: number): unknown {
  if (keys) return keys[index];
  if (kind === MAP) return index & 1 ? items[index - 1] : undefined;
  return isObject(items[index]) ? items[index].id : undefined;
}

/**
 * Makes copies of a value that changes in place. Each reuses every part of the last that is still equal, so the parts
 * can be compared by identity. What cannot be in a state, such as a class instance, is passed through as it is.
 */
export function createCopier(): <T>(value: T) => T {
  /** The last copy of each item of an array or a Set, for one that has moved and has no `id`. */
  const copies = new WeakMap<object, unknown>();
  let last: unknown;

  function copy(value: unknown, previous: unknown, ancestors: unknown[]): unknown {
    if (!isObject(value)) return value;
    const kind = kindOf(value);
    const isAlike = isObject(previous) && kindOf(previous) === kind;
    if (kind === INVALID) return value;
    if (kind > MAP) {
      const isSame =
        isAlike &&
        (kind === DATE
          ? isSameTime(value, previous)
          : isSameLayout(value, previous) && isSameList(value as never, previous as never));
      return isSame ? previous : copyLeaf(kind, value);
    }
    // As on a client, a cycle ends in undefined.
    if (ancestors.includes(value)) return undefined;
    const [keys, items] = [keysOf(value, kind), itemsOf(value, kind)];
    const [oldKeys, oldItems] = isAlike ? [keysOf(previous, kind), itemsOf(previous, kind)] : [[], []];
    let byLabel: Map<unknown, unknown> | undefined;
    const newItems = new Array(items.length);
    ancestors.push(value);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      newItems[i] = item;
      if (!isObject(item)) continue;
      const label = labelOf(kind, items, keys, i);
      let old = oldItems[i];
      if (label !== undefined && !isObject(label) && label !== labelOf(kind, oldItems, oldKeys, i)) {
        byLabel ??= new Map(oldItems.map((each, at) => [labelOf(kind, oldItems, oldKeys, at), each]));
        old = byLabel.get(label);
      }
      newItems[i] = copy(item, old, ancestors);
      if (label !== undefined) continue;
      const own = copies.get(item);
      if (own && own !== old && newItems[i] !== old) newItems[i] = copy(item, own, ancestors);
      if (own !== newItems[i]) copies.set(item, newItems[i]);
    }
    ancestors.pop();
    const isSame = isAlike && isSameList(newItems, oldItems) && isSameList(keys, oldKeys);
    return isSame ? previous : createContainer(kind, newItems, keys);
  }

  return <T>(value: T): T => {
    last = copy(value, last, []);
    return last as T;
  };
}
