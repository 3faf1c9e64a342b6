import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** The simulated network, as it treats what one peer sends. */
export interface NetworkConditions {
  /** One-way delay: two peers with the same value see a round trip of twice this. Default 0. */
  latencyMs?: number;
  /** Each message takes up to this much longer, at random. Default 0. */
  jitterMs?: number;
  /** From 0 to 1. A lost unreliable message is gone; a lost reliable one comes late, as if resent. Default 0. */
  loss?: number;
  /** This peer's upload speed, shared by all that it sends to. Default 0, which means no limit. */
  bytesPerSecond?: number;
}

/** What `createTransport` or `new LoopbackTransport` takes. */
export interface LoopbackConfig extends NetworkConditions {
  type?: 'loopback';
  roomId: string;
  /** Makes jitter and loss repeatable. Peers that share a seed still get different draws. Default 0. */
  seed?: number;
  /** Default 256 KiB. Lower it to see a game under another transport's limit. */
  maxMessageBytes?: number;
  /** Also meet peers in this origin's other tabs and workers. They must all set it. Default false. */
  crossTab?: boolean;
}

const amount = z.optional(z.number().check(z.gte(0)));
const conditionFields = {
  latencyMs: amount,
  jitterMs: amount,
  loss: z.optional(z.number().check(z.gte(0), z.lte(1))),
  bytesPerSecond: amount,
};

/** Checks a config, and throws `invalid-config` naming each bad field. */
export function parseLoopbackConfig(config: unknown): LoopbackConfig {
  // Not strict, so that changing only `type` turns another transport's config into this one.
  const schema = z.object({
    ...conditionFields,
    type: z.optional(z.literal('loopback')),
    roomId: z.string().check(z.minLength(1)),
    seed: z.optional(z.int()),
    maxMessageBytes: z.optional(z.int().check(z.gte(256))),
    crossTab: z.optional(z.boolean()),
  });
  return parseConfig('loopback', schema, config);
}

/** Checks a change of conditions in the same way. */
export function parseConditions(conditions: unknown): NetworkConditions {
  return parseConfig('loopback', z.strictObject(conditionFields), conditions);
}
