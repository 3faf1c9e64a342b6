import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { connect } from 'node:net';
import { BatonError } from '@batonkit/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { listRooms, quickMatch, WebSocketTransport } from '../index.ts';
import { subprotocolFor } from '../protocol.ts';
import { cable } from '../test-support/cable.ts';
import { game } from '../test-support/game.ts';
import { eventually, join, serve } from '../test-support/peers.ts';
import { play } from '../test-support/players.ts';

afterEach(() => vi.restoreAllMocks());

describe('a token that is a function', () => {
  /** A server that takes only `accepted.token`, behind a cable. */
  async function guarded() {
    const accepted = { token: 'first', seen: [] };
    const authenticate = ({ token }) => accepted.seen.push(token) && token === accepted.token;
    return { accepted, wire: await cable((await serve({ authenticate })).url) };
  }

  test('is asked on each dial, by the lobby too', async () => {
    const { accepted, wire } = await guarded();
    const token = async () => accepted.token;
    expect(await listRooms({ url: wire.url, token })).toEqual([]);
    const peer = await join(wire.url, { token, roomId: await quickMatch({ url: wire.url, token }) });
    accepted.token = 'second';
    wire.cut();
    await eventually(() => expect(peer.statuses.slice(2)).toEqual(['reconnecting', 'connected']));
    expect([accepted.seen, peer.errors]).toEqual([['first', 'first', 'first', 'second'], []]);
  });

  test('may be stale, then fail, then be fresh, and the player hears of no error', async () => {
    const { accepted, wire } = await guarded();
    const answers = [() => 'first', () => 'first', () => Promise.reject(new Error('offline')), () => 'second'];
    const peer = await join(wire.url, { token: () => answers.shift()() });
    accepted.token = 'second';
    wire.cut();
    await eventually(() => expect(peer.statuses.slice(2)).toEqual(['reconnecting', 'connected']));
    expect([accepted.seen, peer.errors]).toEqual([['first', 'first', 'second'], []]);
  });

  test('is given up on once the grace has passed, with one error', async () => {
    const { accepted, wire } = await guarded();
    const peer = await join(wire.url, { token: () => 'first' });
    accepted.token = 'second';
    wire.cut();
    await eventually(() => expect(accepted.seen.length).toBeGreaterThan(2));
    expect([peer.statuses.at(-1), peer.errors]).toEqual(['reconnecting', []]);
    const now = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => now() + 30_000);
    await eventually(() => expect([peer.statuses.at(-1), peer.errors]).toEqual(['closed', ['unauthorized']]));
  });

  test('ends the redialling at once by throwing a code of its own', async () => {
    const { wire } = await guarded();
    const token = vi.fn().mockResolvedValueOnce('first').mockRejectedValue(new BatonError('signed-out', 'Sign in.'));
    const peer = await join(wire.url, { token });
    wire.cut();
    await eventually(() => expect([peer.statuses.at(-1), peer.errors]).toEqual(['closed', ['signed-out']]));
    expect(token).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['is wrong', () => 'wrong', 'unauthorized', 1],
    ['gives null', () => null, 'unauthorized', 1],
    ['throws', () => JSON.parse('<'), 'unauthorized', 0],
    ['gives no text', async () => ({ token: 'first' }), 'invalid-config', 0],
  ])('fails a first join at once if it %s', async (_, token, code, dials) => {
    const { wire } = await guarded();
    await expect(join(wire.url, { token })).rejects.toMatchObject({ code });
    expect(wire.counts.dials).toBe(dials);
  });

  test('that never answers is held to the deadline, and one that answers after a disconnect dials nothing', async () => {
    const { wire } = await guarded();
    const late = Promise.withResolvers();
    await expect(join(wire.url, { token: () => late.promise, connectTimeoutMs: 20 })).rejects.toMatchObject({
      code: 'connection-failed',
    });
    late.resolve('first');
    await join(wire.url, { token: 'first' });
    expect(wire.counts.dials).toBe(1);
  });
});

describe('behind a proxy', () => {
  /** Passes the upgrades for exactly one URL, and answers the others as nginx does. */
  async function proxy(location) {
    const { port } = new URL((await serve()).url);
    const seen = [];
    const server = createHttpServer().on('upgrade', ({ url, headers }, near) => {
      seen.push(url);
      near.on('error', () => {});
      if (url !== location) return near.end(`HTTP/1.1 301 Moved Permanently\r\nLocation: ${location}\r\n\r\n`);
      const far = connect(port, '127.0.0.1').on('error', () => {});
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      far.write(`GET / HTTP/1.1\r\n${lines.join('')}\r\n`);
      near.pipe(far).pipe(near);
      server.cut = () => near.destroy();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    return { origin: `ws://127.0.0.1:${server.address().port}`, seen, cut: () => server.cut() };
  }

  test.each([
    ['/game/', '/game/', ['/game/']],
    ['/game/?a=b/', '/game/?a=b/', ['/game/?a=b/']],
    ['/game/" ', '/game/', ['/game/']],
    ['/game', '/game', ['/game']],
    ['/game?a=b/', '/game?a=b/', ['/game?a=b/']],
    ['/game/', '/game', ['/game/', '/game']],
    ['/game//#top', '/game', ['/game/', '/game']],
    ['//', '/', ['/']],
  ])('%s reaches the location %s', async (path, location, dials) => {
    const { origin, seen, cut } = await proxy(location);
    expect(await listRooms({ url: origin + path })).toEqual([]);
    const peer = await join(origin + path);
    cut();
    await eventually(() => expect(peer.statuses).toEqual(['connecting', 'connected', 'reconnecting', 'connected']));
    expect(seen).toEqual([...dials, ...dials, location]);
  });

  test('a URL that is wrong either way fails after both spellings', async () => {
    const { origin, seen } = await proxy('/game/');
    await expect(join(`${origin}/gaem/`)).rejects.toMatchObject({ code: 'connection-failed' });
    expect(seen).toEqual(['/gaem/', '/gaem']);
  });

  test('names the room in a header, differently for each id', async () => {
    const named = [];
    const { url } = await serve({ authenticate: ({ headers }) => named.push(headers['sec-websocket-protocol']) });
    const roomIds = ['K7QF-2M', 'a b', 'a.32.b', 'a,b\r\n', '\ud800', '\ufffd', '部'.repeat(256)];
    for (const roomId of roomIds) await join(url, { roomId });
    expect(named).toEqual(roomIds.map(subprotocolFor));
    expect([named[0], new Set(named).size]).toEqual(['baton.K7QF-2M', roomIds.length]);
  });
});

test("a room's key tells rooms and servers apart, and not the ways to write a URL", () => {
  const key = (url, roomId = 'r') => new WebSocketTransport({ url, roomId }).roomKey;
  expect(key('https://a.example/game/?signature=1')).toBe(key('wss://a.example/game'));
  expect(new Set([key('a.example'), key('b.example'), key('a.example/game'), key('a.example', 's')]).size).toBe(4);
});

test('a lasting refusal reaches a runtime once, when it has closed', async () => {
  let isBanned = false;
  const wire = await cable((await serve({ game, authenticate: () => !isBanned })).url);
  const { runtime } = await play(wire.url);
  const heard = [];
  runtime.onError(({ code }) => heard.push([code, runtime.getStatus()]));
  isBanned = true;
  wire.cut();
  await eventually(() => expect(runtime.getStatus()).toBe('closed'));
  expect(heard).toEqual([['unauthorized', 'closed']]);
});

describe('a misspelt option', () => {
  const create = (fields) => new WebSocketTransport({ url: 'ws://127.0.0.1:1', roomId: 'r', ...fields });

  test.each(['mustExists', 'mustexist', 'must_exist', 'mustExsit'])(
    '%s is refused, since it would open a room',
    (key) => {
      expect(() => create({ [key]: true })).toThrow(
        expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining('"mustExist"') }),
      );
    },
  );

  test.each([
    [{ tokn: 't' }, 'Did you mean "token"?'],
    [{ maxplayers: 2 }, 'Did you mean "maxPlayers"?'],
    [{ connectTimeout: 5 }, 'Did you mean "connectTimeoutMs"?'],
    [{ password: 'hunter2' }, 'Give it to GameRuntime'],
  ])('%j gets a warning', (fields, text) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    create(fields);
    expect(warn.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringContaining(text) })]]);
  });

  test("is not another adapter's option", () => {
    const warn = vi.spyOn(console, 'warn');
    create({ type: 'ws', appId: 'a', roomName: 'b', iceServers: [] });
    expect(warn).not.toHaveBeenCalled();
  });
});
