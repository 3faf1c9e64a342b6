import { backoffMs, parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { DEFAULT_TTL_MS, type MatchStore, storageName } from './store.ts';

/** Where and how long a Redis store keeps matches. */
export interface RedisStoreOptions {
  /** Such as `redis://127.0.0.1:6379`, or `rediss://user:password@example.com/2`. */
  url: string;
  /** Starts every key. Give each game that shares a Redis its own. Default `baton:match:`. */
  prefix?: string;
  /** A match that nobody has opened for this long expires. Default 7 days. */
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

/** Keeps each match under one Redis key. It connects on first use, and again whenever the connection drops. */
export function redisStore(options: RedisStoreOptions): MatchStore {
  const { url, prefix, ttlMs, timeoutMs } = parseConfig('Redis store', optionsSchema, options);
  const keyOf = (roomId: string): string => prefix + storageName(roomId);
  let connection: Promise<Connection> | undefined;

  async function run<T>(...command: (string | Buffer)[]): Promise<T> {
    connection ??= connect(url, timeoutMs);
    return (await connection).run(command);
  }

  return {
    load: async (roomId) => (await run<Buffer | null>('GET', keyOf(roomId))) ?? undefined,
    async save(roomId, { buffer, byteOffset, byteLength }) {
      await run('SET', keyOf(roomId), Buffer.from(buffer, byteOffset, byteLength), 'PX', `${ttlMs}`);
    },
    async delete(roomId) {
      await run('DEL', keyOf(roomId));
    },
    async close() {
      const closing = connection;
      connection = undefined;
      (await closing)?.close();
    },
  };
}

interface Connection {
  run<T>(command: (string | Buffer)[]): Promise<T>;
  close(): void;
}

async function connect(url: string, timeoutMs: number): Promise<Connection> {
  // Loaded late, so that a server without Redis does not pay for the library.
  const { createClient, RESP_TYPES } = await import('@redis/client');
  const client = createClient({ url, socket: { reconnectStrategy: (attempt) => backoffMs(attempt, 50, 1000) } });
  let lastFault: Error | undefined;
  const noteFault = (error: Error): void => {
    lastFault = error;
  };
  client.on('error', noteFault).on('ready', () => {
    lastFault = undefined;
  });
  client.connect().catch(noteFault);

  return {
    run: <T>(command: (string | Buffer)[]) =>
      new Promise<T>((resolve, reject) => {
        // Aborting takes back a command that is still queued. One that was sent keeps its order on the connection.
        const abort = new AbortController();
        const timer = setTimeout(() => {
          reject(new Error(`Redis did not answer: ${lastFault?.message || 'timed out'}`, { cause: lastFault }));
          abort.abort();
        }, timeoutMs);
        client
          .sendCommand<T>(command, { abortSignal: abort.signal, typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } })
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      }),
    close() {
      if (client.isOpen) client.destroy();
    },
  };
}
