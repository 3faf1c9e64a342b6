import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { MAX_TIMER_MS } from '../admission/limits.ts';
import { HeldLeases, isHolderDead, leaseLost, newLeaseToken } from './lease-token.ts';
import { type Command, RedisConnection } from './redis-connection.ts';
import { ACQUIRE, Outcome, RELEASE, RENEW, SET_WAKE, WRITE } from './redis-scripts.ts';
import { DEFAULT_TTL_MS, type MatchStore, storageName } from './store.ts';

/** Where and how long a Redis store keeps matches. */
export interface RedisStoreOptions {
  /** Such as `redis://127.0.0.1:6379`, or `rediss://user:password@example.com/2`. */
  url: string;
  /** Starts every key. Give each game that shares a Redis its own. Default `baton:match:`. */
  prefix?: string;
  /** A match that nobody has opened for this long expires, unless it waits for a deadline. Default 7 days. */
  ttlMs?: number;
  /** A call fails after this long, so that an unreachable Redis refuses joins and does not hang them. Default 5,000. */
  timeoutMs?: number;
}

const optionsSchema = z.object({
  url: z.string().check(
    z.trim(),
    z.refine((url) => /^rediss?:\/\/./.test(url) && URL.canParse(url), 'write it like redis://127.0.0.1:6379'),
  ),
  prefix: z._default(z.string(), 'baton:match:'),
  ttlMs: z._default(z.int().check(z.positive()), DEFAULT_TTL_MS),
  timeoutMs: z._default(z.number().check(z.positive()), 5000),
});

/** One holding of a room's lease. */
interface Lease {
  readonly token: string;
  writes: number;
}

/** Keeps each match under one Redis key. It connects on first use, and again after a failover. Processes may share it. */
export function redisStore(options: RedisStoreOptions): MatchStore {
  const { url, prefix, ttlMs, timeoutMs } = parseConfig('Redis store', optionsSchema, options);
  const redis = new RedisConnection(url, Math.min(timeoutMs, MAX_TIMER_MS));
  const leases = new HeldLeases<Lease>();
  const keyOf = (roomId: string): string => prefix + storageName(roomId);
  const wakesKey = `${prefix}wakes1`;
  // JSON escapes lone surrogates, which Redis would otherwise merge.
  const memberOf = (roomId: string): string => JSON.stringify(roomId);

  function evaluate(script: string, roomId: string, token: string, ...rest: Command): Promise<number | Buffer> {
    const key = keyOf(roomId);
    return redis.run('EVAL', script, '3', `${key}:lease`, key, wakesKey, token, `${ttlMs}`, ...rest);
  }

  async function take(roomId: string): Promise<Lease | undefined> {
    const token = newLeaseToken();
    let holder = await evaluate(ACQUIRE, roomId, token, '');
    if (holder !== Outcome.done && isHolderDead(`${holder}`))
      holder = await evaluate(ACQUIRE, roomId, token, `${holder}`);
    return holder === Outcome.done ? { token, writes: 0 } : undefined;
  }

  async function renew(roomId: string): Promise<boolean> {
    const lease = leases.get(roomId);
    return lease !== undefined && (await evaluate(RENEW, roomId, lease.token)) === Outcome.done;
  }

  async function writeFenced(roomId: string, lease: Lease, ...record: Buffer[]): Promise<void> {
    const write = () => evaluate(WRITE, roomId, lease.token, `${++lease.writes}`, memberOf(roomId), ...record);
    let outcome = await write();
    if (outcome === Outcome.missing && (await renew(roomId))) outcome = await write();
    if (outcome !== Outcome.done) throw leaseLost();
  }

  return {
    load: async (roomId) => (await redis.run<Buffer | null>('GET', keyOf(roomId))) ?? undefined,
    async save(roomId, { buffer, byteOffset, byteLength }) {
      const record = Buffer.from(buffer, byteOffset, byteLength);
      const lease = leases.get(roomId);
      await (lease ? writeFenced(roomId, lease, record) : redis.run('SET', keyOf(roomId), record, 'PX', `${ttlMs}`));
    },
    async delete(roomId) {
      const lease = leases.get(roomId);
      await (lease ? writeFenced(roomId, lease) : redis.run('DEL', keyOf(roomId)));
    },
    acquire: (roomId) => leases.acquire(roomId, () => take(roomId)),
    renew,
    release: (roomId) => leases.release(roomId, ({ token }) => evaluate(RELEASE, roomId, token)),
    async setWake(roomId, at) {
      if (at === undefined) await redis.run('ZREM', wakesKey, memberOf(roomId));
      else await evaluate(SET_WAKE, roomId, '', memberOf(roomId), `${Math.min(at, Number.MAX_SAFE_INTEGER)}`);
    },
    async listWakes(until) {
      // Pairs under RESP3, and one flat list under RESP2.
      const fields = (await redis.run<unknown[]>('ZRANGEBYSCORE', wakesKey, '-inf', `${until}`, 'WITHSCORES')).flat();
      return fields.flatMap((field, index) =>
        index % 2 ? [] : { roomId: JSON.parse(`${field}`), at: Number(`${fields[index + 1]}`) },
      );
    },
    close: async () => redis.close(),
  };
}
