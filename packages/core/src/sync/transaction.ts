import { backUp, Draft, type DraftOwner, unwrap } from './draft.ts';
import {
  ARRAY,
  DATE,
  type Fields,
  INVALID,
  isObject,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  readEntry,
  refill,
  refuse,
  TYPED_ARRAY,
} from './kinds.ts';

/** A typed array up to this size is copied when first read, and game code gets the real one. */
const MAX_COPIED_BYTES = 16_384;

/** The writes of one action: all kept, or all undone. */
export class Transaction implements DraftOwner {
  readonly undo: (() => void)[] = [];
  readonly mark: DraftOwner['mark'];
  /** The state's objects that game code has met. One with no Draft is given to it as it is. */
  #drafts = new Map<unknown, Draft | undefined>();
  #writes: [parent: Draft, key: unknown, value: unknown][] = [];
  #maxDepth: number;

  constructor(mark: DraftOwner['mark'], maxDepth: number) {
    this.mark = mark;
    this.#maxDepth = maxDepth;
  }

  reveal(value: unknown, parent?: Draft, key?: unknown): unknown {
    const raw = unwrap(value) as Fields;
    if (!this.#drafts.has(raw)) {
      const kind = kindOf(raw);
      let draft: Draft | undefined;
      if (kind <= MAP || (kind === TYPED_ARRAY && (raw.byteLength as number) > MAX_COPIED_BYTES)) {
        const step = parent?.kind === ARRAY ? Number(key) : key;
        draft = new Draft(raw, kind, this, parent ? [...parent.path, step] : ['state']);
      } else if (kind === DATE || kind === TYPED_ARRAY) this.undo.push(backUp(raw, kind));
      this.#drafts.set(raw, draft);
    }
    return this.#drafts.get(raw)?.proxy ?? raw;
  }

  wrote(parent: Draft, key: unknown, value: unknown): void {
    // An object that the action made needs no undoing, and has to stay equal to the action's own reference.
    if (isObject(value) && value === unwrap(value) && !this.#drafts.has(value)) this.#drafts.set(value, undefined);
    if (isObject(value) || kindOf(value) === INVALID) this.#writes.push([parent, key, unwrap(value)]);
  }

  /** Checks what was written and takes the drafts out of it. If this throws, nothing is committed. */
  commit(): void {
    const checkedAt = new Map<unknown, number>();
    let path: unknown[];
    let ancestors: unknown[];

    const settle = (value: unknown, key: unknown): void => {
      const kind = kindOf(value);
      const depth = path.push(key);
      if (kind === INVALID || (kind <= MAP && ancestors.includes(value))) throw refuse('invalid-value', path);
      // A tracked collection that is also stored here can be written to unseen.
      if (kind <= MAP) this.mark(value as Fields, value);
      // What was in the state already is sound, and can neither close a cycle nor be too deep unless it sinks.
      const draft = this.#drafts.get(value);
      if (kind <= MAP && depth > (checkedAt.get(value) ?? draft?.path.length ?? 0)) {
        if (depth > this.#maxDepth) throw refuse('too-deep', path);
        checkedAt.set(value, depth);
        ancestors.push(value);
        // Listing a draft's contents carries out its deletions.
        const keys = keysOf(draft?.proxy ?? value, kind);
        const items = itemsOf(draft && kind > ARRAY ? draft.proxy : value, kind);
        const raws = items.map(unwrap);
        if (!draft && raws.some((raw, i) => !Object.is(raw, items[i]))) refill(value, kind, raws, keys);
        raws.forEach((raw, i) => void settle(raw, keys ? keys[i] : kind === MAP ? raws[i & ~1] : i));
        ancestors.pop();
      }
      path.pop();
    };

    for (const [parent, key, value] of this.#writes) {
      const { raw, kind, drift } = parent;
      path = [...parent.path];
      ancestors = [raw];
      if (kind === ARRAY && Number(String(key)) >= 0) {
        const written = Number(key);
        let at = Math.max(0, written - drift);
        while (at <= written + drift && raw[at] !== value) at++;
        if (raw[at] === value) settle(value, at);
      } else if (parent.holds(key)) {
        if (kind === MAP) settle(key, key);
        settle(readEntry(raw, kind, key), key);
      }
    }
    for (const draft of this.#drafts.values()) draft?.commit();
  }

  /** Puts the state back as it was. */
  rollBack(): void {
    for (const step of this.undo.reverse()) step();
  }
}
