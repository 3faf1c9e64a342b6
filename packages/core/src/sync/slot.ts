import {
  ARRAY,
  createContainer,
  DATE,
  type Fields,
  INVALID,
  MAP,
  OBJECT,
  STEPS,
  STRING,
  setField,
  TYPED_ARRAY,
} from './kinds.ts';
import { copyLeaf, leafBytes } from './leaf.ts';
import { compileRules, type Rules } from './paths.ts';

/** The kind of a slot whose value comes later in the message. */
export const VACANT: number = INVALID;
/** What each value counts against the size limit, besides its key and its text. It bounds the number of slots. */
export const SLOT_BYTES = 4;

const NO_CHILDREN: Slot[] = [];
const EXACT = /* @__PURE__ */ compileRules<number>(undefined);

/** One value of the state as clients hold it. Encoder and decoder keep equal trees of these: the shadow. */
export class Slot {
  kind: number = VACANT;
  /** The field name in a plain object; elsewhere the index among `parent.children`. */
  key: string | number;
  /** A leaf's value: a count for STEPS, a private copy for a Date or a typed array. */
  value: unknown;
  /** A number's last change. In a container, the mask of the numbers that changed when it last did. */
  motion = 0;
  /** Its value is the scale here: one over the declared precision. */
  rules: Rules<number> = EXACT;
  /** The live object that this slot stands for: the host's own, or the one that a client shows. */
  target: Fields | undefined;
  /** As `itemsOf` lists them. */
  children: Slot[] = NO_CHILDREN;
  parent: Slot | undefined;

  constructor(parent: Slot | undefined, key: string | number) {
    this.parent = parent;
    this.key = key;
  }
}

/** The precision rules for the child at `index`. A Map's key must be in place before its value. */
export function rulesAt({ kind, rules, children }: Slot, index: number): Rules<number> {
  if (kind <= ARRAY) return rules.child(children[index].key);
  const key = kind === MAP && index & 1 ? children[index - 1] : undefined;
  const child = rules.child(key?.kind === STRING || key?.kind === STEPS ? (key.value as string) : '*');
  // Rounding could merge two members of a Set, or two keys of a Map.
  return !key && child.value ? EXACT : child;
}

/** The value that a slot stands for now. */
export function shownValue(slot: Slot): unknown {
  // Dividing by 100 gives 0.07 where multiplying by 0.01 gives 0.07000000000000001.
  return slot.kind === STEPS ? (slot.value as number) / (slot.rules.value || 1) : (slot.target ?? slot.value);
}

/** A plain object's keys. */
export function slotKeys(slot: Slot): string[] | undefined {
  return slot.kind < ARRAY ? slot.children.map((child) => child.key as string) : undefined;
}

/** The key by which game code reaches a slot from its parent. */
export function accessKey({ parent, key }: Slot): unknown {
  return parent?.kind === MAP ? shownValue(parent.children[(key as number) & ~1]) : key;
}

/** Builds new live objects for a subtree from the shadow alone, and returns its value. */
export function materialize(slot: Slot): unknown {
  const { kind } = slot;
  if (kind === OBJECT) {
    // The common case, with no lists in between.
    const target: Fields = {};
    for (const child of slot.children) setField(target, child.key, materialize(child));
    slot.target = target;
  } else if (kind <= MAP) slot.target = createContainer(kind, slot.children.map(materialize), slotKeys(slot)) as Fields;
  else if (kind === DATE || kind === TYPED_ARRAY) slot.target = copyLeaf(kind, slot.value) as Fields;
  return shownValue(slot);
}

/** What a slot with this key counts against the size limit before it has a value. */
export function keyBytes(key: unknown): number {
  return SLOT_BYTES + (typeof key === 'string' ? key.length : 0);
}

/** What a subtree counts against the size limit; Infinity if it is more than `depthLeft` containers deep. */
export function weigh(slot: Slot, depthLeft = Infinity): number {
  if (slot.kind <= MAP && depthLeft < 1) return Infinity;
  let bytes = keyBytes(slot.key) + leafBytes(slot.kind, slot.value);
  for (const child of slot.children) bytes += weigh(child, depthLeft - 1);
  return bytes;
}
