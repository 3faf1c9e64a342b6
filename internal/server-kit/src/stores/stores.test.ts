import { mkdtemp, readdir, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, requireProgram, startRedis } from '@baton-internal/test-kit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fileStore } from './file-store.ts';
import { redisStore } from './redis-store.ts';

const hasRedis = await requireProgram('redis-server');
const loaded = async (store, roomId) => store.load(roomId).then((bytes) => bytes && [...bytes]);

async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'baton-store-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function runRedis(options) {
  const redis = await startRedis(options);
  onTestFinished(redis.close);
  return redis;
}

function openRedis(options) {
  const store = redisStore(options);
  onTestFinished(() => store.close());
  return store;
}

/** `open` gives a new store on the same data, as after a restart. */
async function expectStoreContract(open) {
  const roomIds = [
    'a',
    'A',
    '../../a',
    '/',
    '.',
    'CON',
    'a\0b',
    'a\r\nDEL a',
    '*',
    '部屋 🎲',
    '\ud800',
    '\ud801',
    'x'.repeat(256),
  ];
  const store = open();
  expect(await store.load('a')).toBeUndefined();
  await store.delete('a');
  for (const [index, roomId] of roomIds.entries()) {
    await store.save(roomId, Uint8Array.of(1, 2, 3, 4, 5));
    await store.save(roomId, Uint8Array.of(9, 255, 0, index, 9).subarray(1, 4));
  }
  await store.delete('a');
  const reopened = open();
  for (const [index, roomId] of roomIds.entries()) {
    expect(await loaded(reopened, roomId)).toEqual(index === 0 ? undefined : [255, 0, index]);
  }
}

describe('the file store', () => {
  test('keeps rooms of any id apart, and inside its folder', async () => {
    const root = await scratchFolder();
    const directory = join(root, 'not', 'yet');
    await expectStoreContract(() => fileStore({ directory }));
    const files = await readdir(root, { recursive: true });
    expect(files.filter((path) => !/^not.yet.[0-9a-f]{64}\.match$/.test(path))).toEqual(['not', join('not', 'yet')]);
  });

  test('never shows half a record', async () => {
    const store = fileStore({ directory: await scratchFolder() });
    await store.save('room', new Uint8Array(1 << 20));
    let isSaving = true;
    const saving = store.save('room', new Uint8Array(8 << 20)).finally(() => (isSaving = false));
    while (isSaving) expect([1 << 20, 8 << 20]).toContain((await store.load('room')).length);
    await saving;
  });

  test('removes expired matches, and nothing that is not its own', async () => {
    const directory = await scratchFolder();
    await fileStore({ directory }).save('old', Uint8Array.of(1));
    await writeFile(join(directory, 'notes.match'), '');
    for (const name of await readdir(directory)) await utimes(join(directory, name), 0, 0);
    await fileStore({ directory, ttlMs: 1e15 }).save('new', Uint8Array.of(2));
    expect(await readdir(directory)).toHaveLength(3);
    const store = fileStore({ directory });
    expect([await loaded(store, 'old'), await loaded(store, 'new')]).toEqual([undefined, [2]]);
    expect(await readdir(directory)).toContain('notes.match');
  });

  test('does not pass off a folder that it cannot read as empty', async () => {
    const directory = join(await scratchFolder(), 'file');
    await writeFile(directory, '');
    await expect(fileStore({ directory }).load('room')).rejects.toThrow();
  });
});

describe.skipIf(!hasRedis)('the Redis store', () => {
  test('keeps rooms of any id apart, and prefixes too', async () => {
    const { url } = await runRedis();
    await expectStoreContract(() => openRedis({ url: ` ${url}\n` }));
    expect(await openRedis({ url, prefix: 'other:' }).load('A')).toBeUndefined();
  });

  test('takes a timeout that is longer than a timer can be', async () => {
    const store = openRedis({ url: (await runRedis()).url, timeoutMs: Number.MAX_SAFE_INTEGER });
    await store.save('room', Uint8Array.of(1));
    expect(await loaded(store, 'room')).toEqual([1]);
  });

  test('lets a match expire', async () => {
    const store = openRedis({ url: (await runRedis()).url, ttlMs: '50' });
    await store.save('room', Uint8Array.of(1));
    await vi.waitFor(async () => expect(await store.load('room')).toBeUndefined(), 10_000);
  });

  test('fails while Redis is away, never writes that late, and works once it is back', async () => {
    const port = await freePort();
    const store = openRedis({ url: `redis://127.0.0.1:${port}`, timeoutMs: 300 });
    await expect(store.save('room', Uint8Array.of(1))).rejects.toThrow('ECONNREFUSED');
    const redis = await runRedis({ port });
    expect(await vi.waitFor(() => store.load('room'), 20_000)).toBeUndefined();
    await redis.close();
    await runRedis({ port });
    await vi.waitFor(() => store.save('room', Uint8Array.of(2)), 20_000);
    expect(await vi.waitFor(() => loaded(store, 'room'), 20_000)).toEqual([2]);
  });
});

test('a URL that is not Redis is refused without repeating its password', () => {
  expect(() => redisStore({ url: 'http://user:hunter2@127.0.0.1' })).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.not.stringContaining('hunter2') }),
  );
});
