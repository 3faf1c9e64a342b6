import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { FileLease } from './file-lease.ts';
import { FileWakes } from './file-wakes.ts';
import { makeFolder, replaceFile, unlessMissing } from './files.ts';
import { HeldLeases } from './lease-token.ts';
import { DEFAULT_TTL_MS, type MatchStore, storageName } from './store.ts';

/** Where and how long a file store keeps matches. */
export interface FileStoreOptions {
  /** Made if it is missing. */
  directory: string;
  /** A match that nobody has opened for this long is removed, unless it waits for a deadline. Default 7 days. */
  ttlMs?: number;
}

const SWEEP_INTERVAL_MS = 3_600_000;
/** A record or a lease, or a draft of one that a crash left behind. Nothing else in the folder is touched. */
const OWN_FILE = /^([0-9a-f]{64})\.(match|lease)(\.[0-9a-f-]{36})?$/;

const optionsSchema = z.object({
  directory: z.string().check(z.minLength(1)),
  ttlMs: z.optional(z.number().check(z.positive())),
});

/** Keeps each match in a file of its own, replaced atomically and flushed to the disk. Processes may share it. */
export function fileStore(options: FileStoreOptions): MatchStore {
  const { directory: given, ttlMs = DEFAULT_TTL_MS } = parseConfig('file store', optionsSchema, options);
  const directory = resolve(given);
  const pathOf = (roomId: string, kind = 'match'): string => join(directory, `${storageName(roomId)}.${kind}`);
  const leases = new HeldLeases<FileLease>();
  const wakes = new FileWakes(join(directory, 'wakes'));
  let sweep = Promise.resolve();
  let sweptAt = -Infinity;

  /** Every call waits for the sweep, which could otherwise remove a file that has just been saved again. */
  function swept(): Promise<void> {
    if (Date.now() - sweptAt >= Math.min(SWEEP_INTERVAL_MS, ttlMs)) {
      sweptAt = Date.now();
      // A folder that is missing or unreadable is reported by the call that needs it.
      sweep = removeExpired(directory, ttlMs, wakes).catch(() => {});
    }
    return sweep;
  }

  return {
    async load(roomId) {
      await swept();
      return unlessMissing(readFile(pathOf(roomId)));
    },
    async save(roomId, record) {
      const lease = leases.get(roomId);
      await swept();
      if (lease) return lease.write(pathOf(roomId), record);
      await makeFolder(directory);
      await replaceFile(pathOf(roomId), record);
    },
    delete: (roomId) => leases.get(roomId)?.remove(pathOf(roomId)) ?? rm(pathOf(roomId), { force: true }),
    acquire: (roomId) => leases.acquire(roomId, () => swept().then(() => FileLease.take(pathOf(roomId, 'lease')))),
    renew: async (roomId) => (await leases.get(roomId)?.renew()) ?? false,
    release: (roomId) => leases.release(roomId, (lease) => lease.release()),
    setWake: (roomId, at) => wakes.set(roomId, at),
    listWakes: (until) => wakes.list(until),
  };
}

async function removeExpired(directory: string, ttlMs: number, wakes: FileWakes): Promise<void> {
  const waking = await wakes.scan();
  await Promise.allSettled(
    (await readdir(directory)).map(async (file) => {
      const [, name, kind, draft] = OWN_FILE.exec(file) ?? [];
      if (!name) return;
      const path = join(directory, file);
      const isLease = kind === 'lease';
      const [holder = ''] = isLease ? await readdir(path) : [];
      const wakeTimes = draft ? [] : (waking.get(name) ?? []);
      const usedAt = Math.max((await stat(join(path, holder))).mtimeMs, ...wakeTimes);
      if (Date.now() - usedAt > (isLease ? DEFAULT_TTL_MS : ttlMs)) await rm(path, { recursive: isLease });
    }),
  );
}
