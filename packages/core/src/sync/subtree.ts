import { type BitReader, type BitWriter, check, unzigzag, zigzag } from './bits.ts';
import { ARRAY, FLOAT, INVALID, MAP, STEPS, STRING } from './kinds.ts';
import { leafBytes, readLeaf, writeLeaf } from './leaf.ts';
import { checkSteps, FIELD_CONTEXT } from './numbers.ts';
import { MASK_BITS, type Shadow, type Vacancy } from './shadow.ts';
import { rulesAt, type Slot, slotKeys } from './slot.ts';
import type { StringTable } from './strings.ts';

// A whole value, in a snapshot or new in a delta. Each part is coded against a model: a value that the reader
// already has and that is probably much like it. That is why a list of entities names its fields only once.

/** An object with more keys is a dictionary: its values are alike, and share their contexts. */
const MAX_RECORD_KEYS = 32;

/** The likeliest model for the child at `index`: its counterpart in the parent's model, else its neighbour. */
function modelFor(parent: Slot, index: number, parentModel?: Slot): Slot | undefined {
  const counterpart = parentModel?.children[index];
  if (parent.kind < ARRAY && counterpart?.key === parent.children[index].key) return counterpart;
  return parent.children[index - (parent.kind === MAP ? 2 : 1)] ?? counterpart;
}

/** The model for a new value in a container that the reader has: what it replaces, else a neighbour. */
export function modelForVacancy([parent, index, former]: Vacancy): Slot | undefined {
  return former ?? modelFor(parent, index) ?? parent.children[index + (parent.kind === MAP ? 2 : 1)];
}

function contextFor(parent: Slot, index: number): number {
  return FIELD_CONTEXT + (parent.kind < ARRAY && parent.children.length <= MAX_RECORD_KEYS ? (index & 15) * 2 : 0);
}

/** Writes the child of `parent` at `index`. Only a snapshot has `motion`: in a delta, a new value is at rest. */
export function writeSubtree(
  writer: BitWriter,
  strings: StringTable,
  motion: boolean,
  parent: Slot,
  index: number,
  model?: Slot,
): void {
  const slot = parent.children[index];
  const { kind, value, children } = slot;
  const context = contextFor(parent, index);
  if (!writer.flag(model?.kind === kind)) {
    writer.bits(kind, 4);
    model = undefined;
  }
  if (kind === STEPS) writer.adaptive(zigzag((value as number) - ((model?.value as number) ?? 0)), context);
  else if (kind === STRING) {
    if (!writer.flag(value === model?.value)) strings.write(writer, value as string);
  } else if (kind > MAP) writeLeaf(writer, kind, value);
  else {
    const others = model?.children;
    if (!writer.flag(others?.length === children.length && children.every(({ key }, i) => key === others[i].key))) {
      writer.golomb(children.length, 2);
      slotKeys(slot)?.forEach((key, i, keys) => void strings.writeKey(writer, key, keys[i - 1]));
    }
    if (motion && !writer.flag(slot.motion === (model?.motion ?? 0))) writer.golomb(slot.motion, 3);
    for (let i = 0; i < children.length; i++) writeSubtree(writer, strings, motion, slot, i, modelFor(slot, i, model));
  }
  if (motion && (kind === STEPS || kind === FLOAT)) writer.adaptive(zigzag(slot.motion), context + 1);
}

/** Returns a reader of what `writeSubtree` wrote, which fills the vacant child of `parent` at `index`. */
export function subtreeReader(
  reader: BitReader,
  strings: StringTable,
  motion: boolean,
  shadow: Shadow,
  maxBytes: number,
): (parent: Slot, index: number, model?: Slot) => void {
  return function read(parent, index, model): void {
    const slot = parent.children[index];
    const context = contextFor(parent, index);
    if (!reader.bits(1)) model = undefined;
    const kind = model?.kind ?? reader.bits(4);
    check(kind < INVALID);
    slot.rules = rulesAt(parent, index);
    if (kind === STEPS) slot.value = checkSteps(unzigzag(reader.adaptive(context)) + ((model?.value as number) ?? 0));
    else if (kind === STRING) slot.value = reader.bits(1) ? (model as Slot).value : strings.read(reader);
    else if (kind > MAP) slot.value = readLeaf(reader, kind);
    slot.kind = kind;
    shadow.bytes += leafBytes(kind, slot.value);
    if (kind <= MAP) {
      const others = reader.bits(1) ? (model as Slot).children : undefined;
      const count = others?.length ?? reader.golomb(2);
      check(count <= reader.bitsLeft && shadow.depthLeft(parent) > 0 && !(kind === MAP && count & 1));
      slot.children = new Array(count);
      for (let i = 0; i < count; i++) {
        const key =
          kind >= ARRAY ? i : others ? others[i].key : strings.readKey(reader, slot.children[i - 1]?.key as string);
        slot.children[i] = shadow.createSlot(slot, key);
        check(shadow.bytes <= maxBytes);
      }
      if (motion) slot.motion = reader.bits(1) ? (model?.motion ?? 0) : reader.golomb(3);
      check(slot.motion < 2 ** MASK_BITS);
      for (let i = 0; i < count; i++) read(slot, i, modelFor(slot, i, model));
    }
    if (motion && (kind === STEPS || kind === FLOAT)) slot.motion = unzigzag(reader.adaptive(context + 1));
    check(shadow.bytes <= maxBytes);
  };
}
