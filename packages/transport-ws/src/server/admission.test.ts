import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect } from 'node:net';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { BatonError } from '@batonkit/core';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { listRooms } from '../index.ts';
import { createServer, fileStore } from '../server.ts';
import { dial, dialAndJoin, eventually, join, serve } from '../test-support/peers.ts';

const refusedWith = (promise, code) => expect(promise).rejects.toMatchObject({ name: 'BatonError', code });
const from = (forwardedFor) => ({ headers: { 'x-forwarded-for': forwardedFor } });

describe('each refusal reaches the client as a code', () => {
  test('authenticate', async () => {
    const authenticate = vi.fn(async ({ token }) => {
      if (token === 'banned') throw new BatonError('banned', 'Not until Monday.');
      return token === 'good';
    });
    const server = await serve({ authenticate });
    await refusedWith(join(server.url), 'unauthorized');
    await refusedWith(listRooms({ url: server.url }), 'unauthorized');
    await expect(join(server.url, { token: 'banned' })).rejects.toMatchObject({
      code: 'banned',
      message: 'Not until Monday.',
    });
    expect(server.getStats()).toMatchObject({ rooms: 0, refusals: { unauthorized: 2, banned: 1 } });
    await join(server.url, { token: 'good' });
    expect(authenticate).toHaveBeenLastCalledWith({
      token: 'good',
      roomId: 'room',
      address: '127.0.0.1',
      headers: expect.objectContaining({ upgrade: 'websocket' }),
    });
  });

  test('origins', async () => {
    const { url } = await serve({ allowedOrigins: ['https://game.example/'] });
    expect((await dialAndJoin(url, {}, { origin: 'https://other.example' })).answer.code).toBe('origin-not-allowed');
    expect((await dialAndJoin(url, {}, { origin: 'https://game.example' })).answer.type).toBe('welcome');
  });

  test('rooms and room size, however many arrive at once', async () => {
    const { url } = await serve({ limits: { maxRooms: 1, maxRoomSize: 2 }, authenticate: async () => true });
    const outcomes = await Promise.allSettled([join(url), join(url), join(url), join(url)]);
    expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual(['room-full', 'room-full', undefined, undefined]);
    await refusedWith(join(url, { roomId: 'other' }), 'too-many-rooms');
    for (const { value } of outcomes) await value?.transport.disconnect();
    await join(url, { roomId: 'other' });
  });

  test('connections per address, which a header cannot dodge', async () => {
    const server = await serve({ limits: { maxConnectionsPerAddress: 1 } });
    const { transport } = await join(server.url);
    await refusedWith(join(server.url), 'too-many-connections');
    expect((await dialAndJoin(server.url, {}, from('192.0.2.1'))).answer.code).toBe('too-many-connections');
    await transport.disconnect();
    await eventually(() => expect(server.getStats().connections).toBe(0));
    await join(server.url);
  });

  test('connections per address, behind a proxy', async () => {
    const { url } = await serve({ trustProxy: 1, limits: { maxConnectionsPerAddress: 1 } });
    const answers = [];
    for (const header of ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1']) {
      answers.push((await dialAndJoin(url, {}, from(header))).answer.code);
    }
    expect(answers).toEqual([undefined, undefined, 'too-many-connections']);
  });

  test('the deadline, for a client that says nothing and for a hook that hangs', async () => {
    const hook = Promise.withResolvers();
    const server = await serve({ limits: { handshakeTimeoutMs: 200 }, authenticate: () => hook.promise });
    const mute = await dial(server.url);
    await refusedWith(join(server.url), 'handshake-timeout');
    await mute.closed;
    expect(mute.notices).toMatchObject([{ code: 'handshake-timeout' }]);
    hook.resolve(true);
    await eventually(() => expect(server.getStats()).toMatchObject({ rooms: 0, connections: 0 }));
  });

  test('another protocol version, naming both', async () => {
    const { answer } = await dialAndJoin((await serve()).url, { protocol: 99 });
    expect(answer).toMatchObject({ code: 'version-mismatch', message: expect.stringMatching(/99.* 1\b/) });
  });

  test('a server that closes in mid-handshake', async () => {
    const authenticate = vi.fn(() => new Promise(() => {}));
    const server = await serve({ authenticate });
    const refused = refusedWith(join(server.url), 'server-draining');
    await eventually(() => expect(authenticate).toHaveBeenCalled());
    await Promise.all([server.close(), server.close(), refused]);
  });
});

test('the deadline also ends a socket that never finishes its HTTP request', async () => {
  const { url } = await serve({ limits: { handshakeTimeoutMs: 50 } });
  const socket = connect(new URL(url).port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\n');
  expect(String(await once(socket, 'data'))).toContain('408');
  socket.destroy();
});

test('the deadline does not follow a client into its room', async () => {
  const { url } = await serve();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await join(url);
  expect(vi.getTimerCount()).toBe(0);
});

describe("on an app's own server", () => {
  async function listening(server) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return server;
  }

  test('takes its own path, and leaves requests, other sockets and the server itself alone', async () => {
    const app = createHttpServer((_, response) => response.end('home'));
    const [baton, second] = [
      await serve({ server: app, path: 'baton/' }),
      await serve({ server: app, path: '/second' }),
    ];
    const root = `127.0.0.1:${(await listening(app)).address().port}`;
    expect(baton.url).toBe(`ws://${root}/baton`);
    await join(`http://${root}/baton/?region=eu`);
    expect([baton.getStats().rooms, second.getStats().rooms]).toEqual([1, 0]);
    await expect(dial(`ws://${root}/chat`)).rejects.toThrow('404');

    const chat = new WebSocketServer({ noServer: true });
    app.on('upgrade', (request, socket, head) => {
      if (request.url === '/chat') chat.handleUpgrade(request, socket, head, (client) => client.close(4321));
    });
    expect(await (await dial(`ws://${root}/chat`)).closed).toBe(4321);
    await baton.close();
    expect(await (await fetch(`http://${root}/baton`)).text()).toBe('home');
    expect(app.listenerCount('upgrade')).toBe(2);
  });

  test('speaks TLS', async () => {
    const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
    const { cert, private: key } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions });
    const { url } = await serve({ server: await listening(createHttpsServer({ cert, key })) });
    await expect(join(url)).rejects.toThrow(/wss:.*certificate/);
    const trusted = getCACertificates();
    setDefaultCACertificates([cert]);
    onTestFinished(() => setDefaultCACertificates(trusted));
    const [a, b] = [await join(url), await join(url)];
    const sent = Array.from({ length: 200 }, (_, index) => new Uint8Array(1 + index * 7).fill(index));
    for (const data of sent) b.transport.send(data);
    await eventually(() => expect(a.messages).toHaveLength(sent.length));
    expect(Buffer.concat(a.messages.map(({ data }) => data)).equals(Buffer.concat(sent))).toBe(true);
  });
});

test('a taken port is a plain error, and a port may be text', async () => {
  const { port } = new URL((await serve()).url);
  await expect(createServer({ port })).rejects.toMatchObject({
    code: 'listen-failed',
    message: expect.stringContaining('in use'),
  });
});

test.each([
  [{ port: 70_000 }, '"port"'],
  [{ limits: { maxRoms: 1 } }, 'maxRoms'],
  [{ limits: { maxRooms: 0 } }, '"limits.maxRooms"'],
  [{ allowedOrigins: ['game.example'] }, 'game.example'],
  [{ server: () => {} }, 'app.listen()'],
  [{ server: createHttpServer(), port: 1 }, 'either'],
  [{ game: {} }, 'defineGame'],
  [{ game: { setup() {} }, confirmWhenStored: true }, 'needs a "store"'],
  [{ store: fileStore({ directory: 'unused' }) }, 'needs a "game"'],
])('bad options are refused by name: %#', async (options, text) => {
  await expect(createServer(options)).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringContaining(text),
  });
});
