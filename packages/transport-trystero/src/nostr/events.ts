import { schnorr } from '@noble/secp256k1';
import { genId, hashWith, strToNum, toHex } from '@trystero-p2p/core';

/** The tag that Trystero's Nostr strategy files a topic under. */
const TOPIC_TAG = 'x';
/** Says that the sender reads batches. Its value is random, so that a repeated message is a new event. */
const BATCHES_TAG = 'batches';

const { secretKey, publicKey } = schnorr.keygen();
const pubkey = toHex(publicKey);

/** One of Trystero's messages, and the topic that it is for. */
export type Message = [topic: string, text: string];

/** An event that a relay passed on. */
export interface Received {
  readonly isOwn: boolean;
  /** False if the sender runs Trystero's own Nostr strategy. */
  readonly readsBatches: boolean;
  readonly messages: Message[];
}

/** Trystero's kind for a topic. It is in the range that relays pass on and need not keep. */
const kindOf = (topic: string): number => strToNum(topic, 10_000) + 20_000;

/**
 * A filter for the events on these topics. It has no `since`: relays hold live events to that too, so it would hide
 * every peer whose clock is behind this one's.
 */
export function filterFor(topics: string[]): object {
  return { kinds: topics.map(kindOf), [`#${TOPIC_TAG}`]: topics, limit: 1 };
}

/** A signed event. One message goes as Trystero sends it. Several go as a batch, on the topic of the whole room. */
export async function createEvent(messages: Message[], roomTopic: string, createdAt: number): Promise<{ id: string }> {
  const [topic, content] = messages.length > 1 ? [roomTopic, JSON.stringify(messages)] : messages[0];
  const kind = kindOf(topic);
  const tags = [
    [TOPIC_TAG, topic],
    [BATCHES_TAG, genId(8)],
  ];
  const hash = await hashWith('SHA-256', JSON.stringify([0, pubkey, createdAt, kind, tags, content]));
  const sig = toHex(await schnorr.signAsync(hash, secretKey));
  const event = { id: toHex(hash), pubkey, created_at: createdAt, kind, tags, content, sig };
  return event;
}

/**
 * Reads an event. Gives `undefined` for anything that is not one of Trystero's, or a batch of them, on these topics.
 * Many topics share a kind, and some relays match live events by kind alone.
 */
export function readEvent(event: unknown, topics: string[]): Received | undefined {
  try {
    const { tags, content, pubkey: sender } = event as { tags: string[][]; content: string; pubkey: string };
    const tagValue = (name: string) => tags.find(([key]) => key === name)?.[1];
    if (!topics.includes(tagValue(TOPIC_TAG) ?? '')) return undefined;
    const messages: Message[] = content.startsWith('[') ? JSON.parse(content) : [[tagValue(TOPIC_TAG), content]];
    const isValid =
      messages.length && messages.every(([topic, text]) => typeof topic === 'string' && JSON.parse(text).peerId);
    return isValid ? { isOwn: sender === pubkey, readsBatches: !!tagValue(BATCHES_TAG), messages } : undefined;
  } catch {
    return undefined;
  }
}
