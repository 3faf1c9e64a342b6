import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm, utimes } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireProgram, startRedis } from '@baton-internal/test-kit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fileStore } from './file-store.ts';
import { RedisConnection } from './redis-connection.ts';
import { redisStore } from './redis-store.ts';
import { storageName } from './store.ts';
import { wakesOf } from './wake-record.ts';

const hasRedis = await requireProgram('redis-server');
const loaded = async (store, roomId = 'room') => (await store.load(roomId))?.[0];
const elsewhere = { code: 'room-elsewhere' };

async function runRedis() {
  const redis = await startRedis();
  const admin = new RedisConnection(redis.url, 5000);
  onTestFinished(() => [admin.close(), redis.close()][1]);
  return { ...redis, run: (...command) => admin.run(...command) };
}

function openRedis(options) {
  const store = redisStore(options);
  onTestFinished(() => store.close());
  return store;
}

/** Each `open` is as another process. `lapse` ages the room's lease, and `contents` lists what the store holds. */
const backends = {
  async file() {
    const directory = await mkdtemp(join(tmpdir(), 'baton-lease-'));
    const wipe = () => rm(directory, { recursive: true, force: true });
    onTestFinished(wipe);
    const lease = join(directory, `${storageName('room')}.lease`);
    return {
      open: (options) => fileStore({ directory, ...options }),
      lapse: async () => utimes(join(lease, (await readdir(lease))[0]), new Date(), new Date(Date.now() - 7000)),
      contents: () => readdir(directory),
      wipe,
    };
  },
  async Redis() {
    const { url, run } = await runRedis();
    return {
      open: (options) => openRedis({ url, ...options }),
      lapse: () => run('HSET', `baton:match:${storageName('room')}:lease`, 'lapses', '0'),
      contents: () => run('KEYS', '*'),
      wipe: () => run('FLUSHALL'),
    };
  },
};

describe.each(hasRedis ? ['file', 'Redis'] : ['file'])('the %s store', (kind) => {
  test('gives a lease to one of many who ask at once, new or lapsed', async () => {
    const { open, lapse } = await backends[kind]();
    for (let round = 0; round < 5; round++) {
      const [shared, ...others] = Array.from({ length: 6 }, () => open());
      const taken = await Promise.all([shared, shared, ...others].map((store) => store.acquire('room')));
      expect(taken.filter(Boolean)).toHaveLength(1);
      await lapse();
    }
  });

  test('hands a released lease on at once, and leaves nothing behind', async () => {
    const { open, contents } = await backends[kind]();
    const [first, second] = [open(), open()];
    await first.acquire('room');
    await first.save('room', Uint8Array.of(1));
    await first.release('room');
    expect([await second.acquire('room'), await loaded(second)]).toEqual([true, 1]);
    await second.delete('room');
    await second.release('room');
    expect(await contents()).toEqual([]);
  });

  test('fences a holder that was replaced, even once its successor has finished', async () => {
    const { open, lapse } = await backends[kind]();
    const [frozen, successor] = [open(), open()];
    await frozen.acquire('room');
    await lapse();
    await successor.acquire('room');
    await successor.save('room', Uint8Array.of(2));
    await expect(frozen.save('room', Uint8Array.of(1))).rejects.toMatchObject(elsewhere);
    await expect(frozen.delete('room')).rejects.toMatchObject(elsewhere);
    expect([await frozen.renew('room'), await successor.renew('room'), await loaded(frozen)]).toEqual([false, true, 2]);
    await successor.delete('room');
    await successor.release('room');
    await expect(frozen.save('room', Uint8Array.of(1))).rejects.toMatchObject(elsewhere);
    await successor.acquire('room');
    await frozen.release('room');
    expect([await loaded(frozen), await frozen.acquire('room')]).toEqual([undefined, false]);
  });

  test('lets a holder go on after a lapse that nobody used, and after the store was emptied', async () => {
    const { open, lapse, wipe } = await backends[kind]();
    const holder = open();
    await holder.acquire('room');
    await lapse();
    expect([await holder.renew('room'), await open().acquire('room')]).toEqual([true, false]);
    await wipe();
    await holder.save('room', Uint8Array.of(3));
    expect([await loaded(holder), await open().acquire('room')]).toEqual([3, false]);
  });

  test('keeps one wake for each room, and a match until after its wake', async () => {
    const { open } = await backends[kind]();
    const [store, soon, later] = [open({ ttlMs: 50 }), Date.now(), Date.now() + 3_600_000];
    await store.setWake('\ud800', later);
    await store.setWake('\ud800', soon);
    await store.setWake('gone', soon);
    await open().setWake('gone', undefined);
    await store.acquire('room');
    await store.setWake('room', later);
    for (const roomId of ['room', 'other']) await store.save(roomId, Uint8Array.of(1));
    expect(await open().listWakes(later - 1)).toEqual([{ roomId: '\ud800', at: soon }]);
    await vi.waitFor(async () => expect(await store.load('other')).toBeUndefined(), 10_000);
    expect(await loaded(store)).toBe(1);
  });
});

test('wakes of format 1 are read, from a folder and from a record', async () => {
  const wakes = [{ roomId: '部屋', at: 1797724800000 }];
  const directory = join(import.meta.dirname, 'samples');
  expect(await fileStore({ directory }).listWakes(Infinity)).toEqual(wakes);
  expect(await wakesOf({ load: () => readFile(join(directory, 'wakes-v1.sample')) }).listWakes(Infinity)).toEqual(
    wakes,
  );
});

describe.skipIf(!hasRedis)('Redis', () => {
  test.each(['a replica', 'silent'])('is found again behind its address when the old primary is %s', async (fate) => {
    const [old, promoted] = await Promise.all([runRedis(), runRedis()]);
    let primary = old;
    const sockets = [];
    const address = createServer((client) => {
      const upstream = connect(primary.port, '127.0.0.1');
      for (const socket of [client, upstream]) sockets.push(socket.on('error', () => {}));
      client.pipe(upstream).pipe(client);
    }).listen(0, '127.0.0.1');
    await once(address, 'listening');
    onTestFinished(() => void (address.close() && sockets.map((socket) => socket.destroy())));
    const store = openRedis({ url: `redis://127.0.0.1:${address.address().port}`, timeoutMs: 1500 });
    await vi.waitFor(async () => expect(await store.acquire('room')).toBe(true), 10_000);

    primary = promoted;
    if (fate === 'a replica') await old.run('REPLICAOF', '127.0.0.1', `${promoted.port}`);
    else {
      for (const socket of sockets) socket.unpipe();
      await expect(store.save('room', Uint8Array.of(1))).rejects.toThrow('did not answer');
    }
    await store.save('room', Uint8Array.of(2));
    expect(await loaded(openRedis({ url: promoted.url }))).toBe(2);
  });

  test('is not dialled for a call that a close has overtaken, which would keep the process alive', async () => {
    const store = openRedis({ url: (await runRedis()).url });
    const [listing] = await Promise.allSettled([store.listWakes(0), store.close()]);
    expect(listing.reason.message).toBe('The store has been closed.');
  });

  test('says so when the password is wrong or missing, without repeating it', async () => {
    const { port, run } = await runRedis();
    await run('CONFIG', 'SET', 'requirepass', 'right');
    const load = (credentials) => openRedis({ url: `redis://${credentials}127.0.0.1:${port}` }).load('room');
    await expect(load(':hunter2@')).rejects.toThrow(/^Redis refused the user name or password(?!.*(NOAUTH|hunter2))/);
    await expect(load('')).rejects.toThrow('Redis refused the user name or password');
    expect(await load(':right@')).toBeUndefined();
  });
});
