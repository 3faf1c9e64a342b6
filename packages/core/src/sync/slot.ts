import { isObject } from '../base/collections.ts';
import { ARRAY, createContainer, type Fields, kindOf, MAP, OBJECT, STEPS, setField, typedArrayIndex } from './kinds.ts';
import type { Layout } from './layout.ts';
import { copyLeaf, leafBytes } from './leaf.ts';
import { compileRules, type Rules } from './paths.ts';

/** What each value counts against the size limit, besides its key and its text. It bounds the number of cells. */
export const SLOT_BYTES = 4;
/** Numbers among this many first children are named by a mask, which stays a small integer. */
export const MASK_BITS = 30;
/** Counts are smaller than this, so a count, its change and the change of that fit 31 bits. 2^28. */
export const NO_STEPS = 0x1000_0000;

/**
 * One value in a container of the shadow. An object is a Slot. A number below NO_STEPS is a count of steps, and a
 * larger one stands for a FLOAT (see motion.ts). A string, a bigint or a constant is itself.
 */
export type Cell = Slot | number | string | bigint | boolean | null | undefined | typeof VACANT;

/** The cell of a value that comes later in the message. Its kind is INVALID. */
export const VACANT: unique symbol = Symbol();

const NO_CHILDREN: Cell[] = [];
const EXACT = /* @__PURE__ */ compileRules<number>(undefined);

/** The typed arrays that take a precision. With one, they are held and sent as an ARRAY. */
export const FLOAT_LISTS: readonly unknown[] = [Float32Array, Float64Array];
const FIRST_FLOAT_LIST = 7;

/** One object of the state as clients hold it. Encoder and decoder keep equal trees of these: the shadow. */
export class Slot {
  readonly kind: number;
  layout: Layout;
  /** As `itemsOf` lists them. */
  children: Cell[] = NO_CHILDREN;
  /** The coder's state for each child that is a number. A container in which none has moved has no list. */
  motions: number[] | undefined = undefined;
  /** Which of the numbers changed when the container last did. */
  mask = 0;
  /** The live object that this slot stands for: the host's own, or the one that a client shows. */
  target: Fields | undefined = undefined;
  /** A private copy of a Date or a typed array. In an ARRAY that stands for one of FLOAT_LISTS, which one. */
  value: unknown = undefined;
  parent: Slot | undefined;
  /** Its place among `parent.children`. */
  index: number;

  constructor(kind: number, layout: Layout, parent: Slot | undefined, index: number) {
    this.kind = kind;
    this.layout = layout;
    this.parent = parent;
    this.index = index;
  }
}

/** Whether a cell holds an object. */
export function isSlot(cell: Cell): cell is Slot {
  return isObject(cell);
}

/** Whether a cell holds a count of steps. */
export function isSteps(cell: Cell): cell is number {
  return typeof cell === 'number' && cell < NO_STEPS;
}

/** The kind of the value in a cell. */
export function kindIn(cell: Cell): number {
  return isSlot(cell) ? cell.kind : isSteps(cell) ? STEPS : kindOf(cell);
}

/** Which of FLOAT_LISTS a typed array is, if any. */
export function floatListOf(array: unknown): unknown {
  return FLOAT_LISTS[typedArrayIndex(array) - FIRST_FLOAT_LIST];
}

/** Whether a list at this place has a precision: its own, as `xs`, or its items', as `xs.*`. */
export function hasPrecision(rules: Rules<number>): boolean {
  return !!(rules.value ?? rules.child('*').value ?? rules.child(0).value);
}

/** The precision rules for the child at `index`. A Map's key must be in place before its value. */
export function rulesAt({ kind, layout, children }: Slot, index: number): Rules<number> {
  const { rules, keys, items } = layout;
  if (kind <= ARRAY) return items ?? rules.child(keys ? keys[index] : index);
  const isValue = kind === MAP && index & 1;
  const key = isValue ? children[index - 1] : undefined;
  const child = rules.child(typeof key === 'string' || isSteps(key) ? key : '*');
  // Rounding could merge two members of a Set, or two keys of a Map.
  return !isValue && child.value ? EXACT : child;
}

/** The scale of each of a plain object's children. */
export function scalesOf(layout: Layout): number[] {
  layout.scales ??= (layout.keys as string[]).map((key) => layout.rules.child(key).value ?? 0);
  return layout.scales;
}

/** How many steps make 1 in the child at `index`, or 0 if it has no precision. */
export function scaleAt(slot: Slot, index: number): number {
  const { layout } = slot;
  if (layout.keys) return scalesOf(layout)[index];
  return rulesAt(slot, index).value ?? ((slot.value && layout.rules.value) as number) ?? 0;
}

/** The value that the child at `index` stands for now. */
export function shownAt(slot: Slot, index: number): unknown {
  const cell = slot.children[index];
  // Dividing by 100 gives 0.07 where multiplying by 0.01 gives 0.07000000000000001.
  if (typeof cell === 'number') return cell < NO_STEPS ? cell / (scaleAt(slot, index) || 1) : slot.motions?.[index];
  return isSlot(cell) ? cell.target : cell;
}

/** The values that a container's children stand for now. */
export function shownItems(slot: Slot): unknown[] {
  return slot.children.map((_, i) => shownAt(slot, i));
}

/** The key by which game code reaches the child at `index`. */
export function accessKey(slot: Slot, index: number): unknown {
  return slot.kind === MAP ? shownAt(slot, index & ~1) : (slot.layout.keys?.[index] ?? index);
}

/** A new container of a slot's kind, which holds the values that its children stand for now. */
export function createShown(slot: Slot): unknown {
  const items = shownItems(slot);
  if (slot.value) return new (slot.value as Float32ArrayConstructor)(items as number[]);
  return createContainer(slot.kind, items, slot.layout.keys);
}

/** Builds new live objects for a subtree from the shadow alone. */
export function materialize(slot: Cell): void {
  if (!isSlot(slot)) return;
  const { kind, children } = slot;
  for (const child of children) materialize(child);
  if (kind === OBJECT) {
    // The common case, with no lists in between.
    const keys = slot.layout.keys as string[];
    const target: Fields = {};
    for (let i = 0; i < keys.length; i++) setField(target, keys[i], shownAt(slot, i));
    slot.target = target;
  } else slot.target = (kind <= MAP ? createShown(slot) : copyLeaf(kind, slot.value)) as Fields;
}

/** What a cell with this key counts against the size limit before it has a value. */
export function keyBytes(key: unknown): number {
  return SLOT_BYTES + (typeof key === 'string' ? key.length : 0);
}

/** What a cell's value counts against the size limit; Infinity if it is more than `depthLeft` containers deep. */
export function weigh(cell: Cell, depthLeft = Infinity): number {
  if (!isSlot(cell)) return leafBytes(kindOf(cell), cell);
  if (cell.kind > MAP) return leafBytes(cell.kind, cell.value);
  const { children, layout } = cell;
  let bytes = depthLeft < 1 ? Infinity : 0;
  for (let i = 0; i < children.length; i++) bytes += keyBytes(layout.keys?.[i]) + weigh(children[i], depthLeft - 1);
  return bytes;
}
