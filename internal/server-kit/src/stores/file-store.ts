import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { DEFAULT_TTL_MS, type MatchStore, storageName } from './store.ts';

/** Where and how long a file store keeps matches. */
export interface FileStoreOptions {
  /** Made if it is missing. */
  directory: string;
  /** A match that nobody has opened for this long is removed. Default 7 days. */
  ttlMs?: number;
}

const SWEEP_INTERVAL_MS = 3_600_000;
/** A record, or a draft of one that a crash left behind. Nothing else in the folder is touched. */
const OWN_FILE = /^[0-9a-f]{64}\.match(\.[0-9a-f-]{36})?$/;

const optionsSchema = z.object({
  directory: z.string().check(z.minLength(1)),
  ttlMs: z.optional(z.number().check(z.positive())),
});

/** Keeps each match in a file of its own, replaced atomically and flushed to the disk. */
export function fileStore(options: FileStoreOptions): MatchStore {
  const { directory: given, ttlMs = DEFAULT_TTL_MS } = parseConfig('file store', optionsSchema, options);
  const directory = resolve(given);
  const pathOf = (roomId: string): string => join(directory, `${storageName(roomId)}.match`);
  let sweep = Promise.resolve();
  let sweptAt = -Infinity;

  /** Every call waits for the sweep, which could otherwise remove a file that has just been saved again. */
  function swept(): Promise<void> {
    if (Date.now() - sweptAt >= Math.min(SWEEP_INTERVAL_MS, ttlMs)) {
      sweptAt = Date.now();
      // A folder that is missing or unreadable is reported by the call that needs it.
      sweep = removeExpired(directory, ttlMs).catch(() => {});
    }
    return sweep;
  }

  return {
    async load(roomId) {
      await swept();
      return readFile(pathOf(roomId)).catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'ENOENT') return undefined;
        throw error;
      });
    },
    async save(roomId, record) {
      await swept();
      // Matches hold secrets: hidden state, and what proves a seat.
      await mkdir(directory, { recursive: true, mode: 0o700 });
      await replaceFile(pathOf(roomId), record);
      // The rename is only safe from a power cut once the folder is flushed. Windows cannot do that.
      if (process.platform !== 'win32') await flush(directory, 'r');
    },
    delete: (roomId) => rm(pathOf(roomId), { force: true }),
  };
}

async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  try {
    await flush(draft, 'wx', bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

async function flush(path: string, flags: string, bytes?: Uint8Array): Promise<void> {
  const file = await open(path, flags, 0o600);
  try {
    if (bytes) await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function removeExpired(directory: string, ttlMs: number): Promise<void> {
  const paths = (await readdir(directory)).filter((name) => OWN_FILE.test(name)).map((name) => join(directory, name));
  await Promise.allSettled(
    paths.map(async (path) => {
      if (Date.now() - (await stat(path)).mtimeMs > ttlMs) await rm(path);
    }),
  );
}
