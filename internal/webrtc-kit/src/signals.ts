/** What the two ends of a link say to each other, as JSON text between the game's binary messages. */
export type Signal =
  /** The sender's channels are ready. `visit` tells this stay in the room from others at the same address. */
  | { type: 'hello'; visit: string }
  /** The addresses that the sender is linked with. */
  | { type: 'peers'; addresses: string[] }
  /** The sender has no place for the receiver. */
  | { type: 'full' }
  /** The sender is leaving on purpose. */
  | { type: 'bye' };

/** A full roster of the largest room fits in this. */
const MAX_SIGNAL_LENGTH = 16_384;

const isName = (value: unknown): value is string => typeof value === 'string' && /^[\w-]{1,64}$/.test(value);

/** Reads a signal. Anything else gives `undefined`, which leaves room for later kinds. */
export function decodeSignal(text: string): Signal | undefined {
  if (text.length > MAX_SIGNAL_LENGTH) return undefined;
  try {
    const { type, visit, addresses } = JSON.parse(text);
    if (type === 'hello' && isName(visit)) return { type, visit };
    if (type === 'peers' && addresses.every(isName)) return { type, addresses };
    return type === 'full' || type === 'bye' ? { type } : undefined;
  } catch {
    return undefined;
  }
}
