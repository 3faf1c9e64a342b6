import type { BeforeHandleEventPlugin } from '@nostr-relay/common';

const RATE_LIMITED = 'rate-limited: slow down';

/** The rules by which public Nostr relays refuse events. */
export interface RelayPolicy {
  /** Refuses every event, with this reason. */
  refusal?: string;
  /** Refuses this many of each sender's first events as `rate-limited`. */
  limitFirst?: number;
  /** Takes this many events from one sender at once, and one more for each `refillMs`. */
  burst?: { events: number; refillMs: number };
  /** Refuses an event whose time stamp is further from the relay's own clock. */
  clockTolerance?: { pastSeconds: number; futureSeconds: number };
}

/** The policy, as a plugin for the relay. */
export function enforce({ refusal, limitFirst = 0, burst, clockTolerance }: RelayPolicy): BeforeHandleEventPlugin {
  const counts = new Map<string, number>();
  const buckets = new Map<string, { tokens: number; at: number }>();

  function reasonToRefuse(sender: string, createdAt: number): string | undefined {
    if (refusal) return refusal;
    const now = Date.now();
    const ageSeconds = now / 1_000 - createdAt;
    if (clockTolerance && ageSeconds > clockTolerance.pastSeconds) return 'invalid: created_at too early';
    if (clockTolerance && -ageSeconds > clockTolerance.futureSeconds) return 'invalid: created_at too late';
    const count = counts.get(sender) ?? 0;
    counts.set(sender, count + 1);
    if (count < limitFirst) return RATE_LIMITED;
    if (!burst) return undefined;
    const last = buckets.get(sender) ?? { tokens: burst.events, at: now };
    const tokens = Math.min(burst.events, last.tokens + (now - last.at) / burst.refillMs);
    buckets.set(sender, { tokens: tokens < 1 ? tokens : tokens - 1, at: now });
    return tokens < 1 ? RATE_LIMITED : undefined;
  }

  return {
    beforeHandleEvent({ pubkey, created_at }) {
      const message = reasonToRefuse(pubkey, created_at);
      return { canHandle: !message, message };
    },
  };
}
