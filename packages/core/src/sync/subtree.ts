import { type BitReader, type BitWriter, check, unzigzag, zigzag } from './bits.ts';
import { ARRAY, DATE, FLOAT, INVALID, MAP, STEPS, STRING } from './kinds.ts';
import { isSameKeys, MAX_RECORD_KEYS } from './layout.ts';
import { leafBytes, readLeaf, writeLeaf } from './leaf.ts';
import { curveIn, entryAt, FLOAT_AT_REST, mayMove, motionIn, motionsOf, toEntry } from './motion.ts';
import { checkSteps, FIELD_CONTEXT, FIELD_MOTION_CONTEXT } from './numbers.ts';
import type { Shadow, Vacancy } from './shadow.ts';
import {
  type Cell,
  FLOAT_LISTS,
  hasPrecision,
  isSlot,
  kindIn,
  MASK_BITS,
  NO_STEPS,
  type Slot,
  VACANT,
} from './slot.ts';
import type { StringTable } from './strings.ts';

// A whole value, in a snapshot or new in a delta. Each part is coded against a model: a value that the reader
// already has and that is probably much like it. That is why a list of entities names its fields only once.
// VACANT is no model.

function cellAt(slot: Slot | undefined, index: number): Cell {
  return slot && index >= 0 && index < slot.children.length ? slot.children[index] : VACANT;
}

/** The child before the one at `index`, or with a `direction` of 1, after it. A Map's keys and values alternate. */
function neighbour(parent: Slot, index: number, direction: number): Cell {
  return cellAt(parent, index + (parent.kind === MAP ? 2 : 1) * direction);
}

/** The likeliest model for the child at `index`: its counterpart in the parent's model, else its neighbour. */
function modelFor(parent: Slot, index: number, parentModel: Slot | undefined): Cell {
  const { keys } = parent.layout;
  const before = keys && parentModel?.layout.keys?.[index] === keys[index] ? VACANT : neighbour(parent, index, -1);
  return before === VACANT ? cellAt(parentModel, index) : before;
}

/** The model for a new value in a container that the reader has: what it replaces, else a neighbour. */
export function modelForVacancy([parent, index, former]: Vacancy): Cell {
  const model = former === VACANT ? neighbour(parent, index, -1) : former;
  return model === VACANT ? neighbour(parent, index, 1) : model;
}

/** Which of sixteen fields a number is in its entity, so that `position.x` is not coded like `velocity.x`. */
function fieldOf(parent: Slot | undefined, index: number): number {
  const isRecord = parent?.layout.keys && parent.children.length <= MAX_RECORD_KEYS;
  return isRecord ? (index + fieldOf(parent.parent, parent.index) * 5) & 15 : 0;
}

/** Writes the child of `parent` at `index`. Only a snapshot has `motion`: in a delta, a new value is at rest. */
export function writeSubtree(
  writer: BitWriter,
  strings: StringTable,
  motion: boolean,
  parent: Slot,
  index: number,
  model: Cell,
): void {
  const cell = parent.children[index];
  const kind = kindIn(cell);
  if (!writer.flag(kindIn(model) === kind)) {
    writer.bits(kind, 4);
    model = undefined;
  }
  if (typeof cell === 'number') {
    const field = fieldOf(parent, index);
    const entry = entryAt(parent, index);
    if (kind === STEPS) writer.adaptive(zigzag(cell - ((model as number) ?? 0)), FIELD_CONTEXT + field);
    else writer.float(entry);
    if (!motion || !mayMove(parent, index)) return;
    writer.adaptive(zigzag(kind === STEPS ? motionIn(entry) : cell - FLOAT_AT_REST), FIELD_MOTION_CONTEXT + field);
    if (kind === STEPS && motionIn(entry)) writer.adaptive(zigzag(curveIn(entry, motionIn(entry))), field);
  } else if (kind === STRING) {
    if (!writer.flag(cell === model)) strings.write(writer, cell as string);
  } else if (kind > MAP) writeLeaf(writer, kind, isSlot(cell) ? cell.value : cell);
  else {
    const slot = cell as Slot;
    const other = model as Slot | undefined;
    const { length } = slot.children;
    const { keys, rules } = slot.layout;
    if (!writer.flag(other?.children.length === length && isSameKeys(keys, other.layout.keys))) {
      writer.golomb(length, 2);
      keys?.forEach((key, i) => void strings.writeKey(writer, key, keys[i - 1]));
    }
    if (kind === ARRAY && hasPrecision(rules)) writer.golomb(FLOAT_LISTS.indexOf(slot.value) + 1);
    if (motion && !writer.flag(slot.mask === (other?.mask ?? 0))) writer.golomb(slot.mask, 3);
    for (let i = 0; i < length; i++) writeSubtree(writer, strings, motion, slot, i, modelFor(slot, i, other));
  }
}

/** Returns a reader of what `writeSubtree` wrote, which fills the vacant child of `parent` at `index`. */
export function subtreeReader(
  reader: BitReader,
  strings: StringTable,
  motion: boolean,
  shadow: Shadow,
  maxBytes: number,
): (parent: Slot, index: number, likely: Cell) => void {
  function readNumeric(parent: Slot, index: number, kind: number, model: Cell): void {
    const field = fieldOf(parent, index);
    const value =
      kind === STEPS ? unzigzag(reader.adaptive(FIELD_CONTEXT + field)) + ((model as number) ?? 0) : reader.float();
    const moves = motion && mayMove(parent, index);
    const change = moves ? unzigzag(reader.adaptive(FIELD_MOTION_CONTEXT + field)) : 0;
    check(Math.abs(change) <= NO_STEPS * 2);
    parent.children[index] = kind === STEPS ? checkSteps(value) : FLOAT_AT_REST + change;
    if (kind === FLOAT) motionsOf(parent)[index] = value;
    else if (change) motionsOf(parent)[index] = toEntry(change, unzigzag(reader.adaptive(field)));
  }

  function readContainer(parent: Slot, index: number, kind: number, model: Slot | undefined): void {
    const same = reader.bits(1) ? (model as Slot).children : undefined;
    const count = same?.length ?? reader.golomb(2);
    check(count <= reader.bitsLeft && shadow.depthLeft(parent) > 0 && !(kind === MAP && count & 1));
    let keys = same && model?.layout.keys;
    if (kind < ARRAY && !keys) {
      const spelled: string[] = [];
      for (let i = 0, bytes = 0; i < count; i++) {
        spelled.push(strings.readKey(reader, spelled[i - 1]));
        // A key can be as long as the one before it, for three bits.
        bytes += spelled[i].length;
        check(bytes <= maxBytes);
      }
      keys = spelled;
    }
    const slot = shadow.createSlot(kind, parent, index, count, keys);
    if (kind === ARRAY && hasPrecision(slot.layout.rules)) slot.value = FLOAT_LISTS[reader.golomb() - 1];
    if (motion) slot.mask = reader.bits(1) ? (model?.mask ?? 0) : reader.golomb(3);
    check(slot.mask < 2 ** MASK_BITS);
    for (let i = 0; i < count; i++) read(slot, i, modelFor(slot, i, model));
  }

  function read(parent: Slot, index: number, likely: Cell): void {
    const isAlike = reader.bits(1);
    const model = isAlike ? likely : undefined;
    const kind = isAlike ? kindIn(likely) : reader.bits(4);
    check(kind < INVALID);
    if (kind <= MAP) readContainer(parent, index, kind, model as Slot | undefined);
    else if (kind === STEPS || kind === FLOAT) readNumeric(parent, index, kind, model);
    else {
      const value = kind !== STRING ? readLeaf(reader, kind) : reader.bits(1) ? model : strings.read(reader);
      // A string that is said to equal its model fails here if it has none.
      shadow.bytes += leafBytes(kind, value);
      if (kind < DATE) parent.children[index] = value as Cell;
      else shadow.createSlot(kind, parent, index, 0).value = value;
    }
    check(shadow.bytes <= maxBytes);
  }

  return read;
}
