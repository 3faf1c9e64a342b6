import { once } from 'node:events';
import { createServer as createTcpServer } from 'node:net';
import { freePort } from '@baton-internal/test-kit';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { payloadStart, readHandle, writeHandle } from '../protocol.ts';
import { cable } from '../test-support/cable.ts';
import { eventually, join, roundTrip, serve } from '../test-support/peers.ts';

afterEach(() => vi.useRealTimers());

/** Only the heartbeats: sockets and backoff stay in real time. */
const controlHeartbeats = () => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });

test('knows the room by the time that it is connected', async () => {
  const { url } = await serve();
  const first = await join(url);
  const { transport } = await join(url);
  expect(transport.getPeerIds()).toEqual([first.transport.getPeerId()]);
  expect(transport.getServerId()).toBeUndefined();
  expect(transport.getDiagnostics()).toEqual({
    type: 'ws',
    phase: 'joined',
    timingsMs: { dialling: expect.any(Number), handshake: expect.any(Number), joined: expect.any(Number) },
    routes: { [first.transport.getPeerId()]: 'server' },
  });
});

test('names peers whose handles take more than one byte', async () => {
  const other = new WebSocketServer({ port: 0, host: '127.0.0.1' }).on('connection', (socket) => {
    const peers = [127, 128, 2 ** 28 - 1].map((handle) => [handle, `peer-${handle}`]);
    socket.send(JSON.stringify({ type: 'welcome', peerId: 'me', peers, settings: {}, maxMessageBytes: 64 }));
    socket.on('message', (message, isBinary) => {
      if (!isBinary) return;
      const reply = new Uint8Array(8);
      const end = writeHandle(reply, 0, readHandle(message, 1));
      reply.set(message.subarray(payloadStart(message)), end);
      socket.send(reply.subarray(0, end + 1));
    });
  });
  await once(other, 'listening');
  onTestFinished(() => other.close());
  const { transport, messages } = await join(`ws://127.0.0.1:${other.address().port}`);
  const peerIds = transport.getPeerIds();
  for (const peerId of peerIds) transport.send(Uint8Array.of(200), peerId);
  await eventually(() => expect(messages).toEqual(peerIds.map((from) => ({ data: Uint8Array.of(200), from }))));
  expect(peerIds).toHaveLength(3);
});

test('a dropped connection is a leave, then a join under a new id', async () => {
  const { url } = await serve();
  const wire = await cable(url);
  const [steady, dropped] = [await join(url), await join(wire.url)];
  const oldId = dropped.transport.getPeerId();
  wire.cut();
  await eventually(() => expect(dropped.statuses).toEqual(['connecting', 'connected', 'reconnecting', 'connected']));
  dropped.transport.send(Uint8Array.of(7));
  await eventually(() =>
    expect(steady.messages).toEqual([{ data: Uint8Array.of(7), from: dropped.transport.getPeerId() }]),
  );
  expect(dropped.transport.getPeerId()).not.toBe(oldId);
  expect([steady.leaves, dropped.leaves, dropped.errors]).toEqual([[oldId], [steady.transport.getPeerId()], []]);
});

test('notices a silently dead socket, and takes the place of its own ghost in a full room', async () => {
  const { url } = await serve({ limits: { maxRoomSize: 2 }, silenceTimeoutMs: 3_600_000 });
  const steady = await join(url);
  const wire = await cable(url);
  controlHeartbeats();
  const sleeper = await join(wire.url);
  const ghostId = sleeper.transport.getPeerId();
  wire.silence();
  const onReply = vi.fn();
  sleeper.transport.pingRelay(onReply);
  vi.advanceTimersByTime(6000);
  expect(sleeper.statuses.at(-1)).toBe('connected');
  vi.advanceTimersByTime(1000);
  expect(sleeper.statuses.at(-1)).toBe('reconnecting');
  await eventually(() => expect(sleeper.statuses.at(-1)).toBe('connected'));
  await roundTrip(sleeper);
  await eventually(() => expect(steady.transport.getPeerIds()).toEqual([sleeper.transport.getPeerId()]));
  expect([steady.leaves, sleeper.errors]).toEqual([[ghostId], []]);
  expect(onReply).not.toHaveBeenCalled();
});

test.each([
  ['an upload that shrinks shows that the server is there', (beat) => 100_000 - beat, 'connected'],
  ['small messages that come and go do not', (beat) => (beat % 2) * 50, 'reconnecting'],
])('in a silence, %s', async (_, unsentAt, status) => {
  const wire = await cable((await serve()).url);
  controlHeartbeats();
  const peer = await join(wire.url);
  wire.silence();
  const unsent = vi.spyOn(WebSocket.prototype, 'bufferedAmount', 'get');
  onTestFinished(() => unsent.mockRestore());
  for (let beat = 0; beat < 7; beat++) {
    unsent.mockReturnValue(unsentAt(beat));
    vi.advanceTimersByTime(1000);
  }
  expect(peer.statuses.at(-1)).toBe(status);
});

test('an idle minute keeps the connection, for 8 bytes every 3 seconds', async () => {
  const server = await serve();
  const wire = await cable(server.url);
  controlHeartbeats();
  const peer = await join(wire.url);
  const before = wire.counts.bytes;
  for (let pings = 1; pings <= 20; pings++) {
    vi.advanceTimersByTime(3000);
    await roundTrip(peer);
  }
  // Half of these are this test's own round trips.
  expect(wire.counts.bytes - before).toBe(2 * 20 * 8);
  expect(peer.statuses).toEqual(['connecting', 'connected']);
});

test('outlasts a restart of the relay, and nobody is told that the others left first', async () => {
  const port = await freePort();
  const server = await serve({ port });
  const peers = [await join(server.url), await join(server.url)];
  const statusAtLeave = [];
  for (const peer of peers) peer.transport.onPeerLeave(() => statusAtLeave.push(peer.statuses.at(-1)));
  await server.close();
  await eventually(() => expect(statusAtLeave).toEqual(['reconnecting', 'reconnecting']));
  await serve({ port });
  for (const { transport } of peers) await eventually(() => expect(transport.getPeerIds()).toHaveLength(1));
  expect(peers.flatMap(({ errors }) => errors)).toEqual([]);
});

test('waits longer after each failed redial, and stops on disconnect', async () => {
  const server = await serve();
  const { transport } = await join(server.url);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await server.close();
  const waits = [];
  while (waits.length < 7) {
    while (transport.getDiagnostics().phase !== 'waiting') await new Promise(setImmediate);
    let waitedMs = 0;
    for (; transport.getDiagnostics().phase === 'waiting'; waitedMs += 10) vi.advanceTimersByTime(10);
    waits.push(waitedMs);
  }
  for (const [attempt, ceilingMs] of [200, 400, 800, 1600, 3200, 5000, 5000].entries()) {
    expect(waits[attempt]).toBeGreaterThanOrEqual(ceilingMs / 2);
    expect(waits[attempt]).toBeLessThanOrEqual(ceilingMs);
  }
  while (transport.getDiagnostics().phase !== 'waiting') await new Promise(setImmediate);
  await transport.disconnect();
  expect(vi.getTimerCount()).toBe(0);
});

test('a lasting refusal on redial is reported, and closes the transport', async () => {
  let isBanned = false;
  const wire = await cable((await serve({ authenticate: () => !isBanned })).url);
  const peer = await join(wire.url);
  isBanned = true;
  wire.cut();
  await eventually(() => expect(peer.statuses.at(-1)).toBe('closed'));
  expect([peer.errors, wire.counts.dials]).toEqual([['unauthorized'], 2]);
  await expect(peer.transport.connect()).rejects.toMatchObject({ code: 'closed' });
});

test('disconnect completes on a dead channel, and joining again works', async () => {
  const wire = await cable((await serve()).url);
  const { transport } = await join(wire.url);
  wire.silence();
  await transport.disconnect();
  expect((await join(wire.url)).statuses.at(-1)).toBe('connected');
});

test("follows the server's payload limit, and counts what has not left", async () => {
  const { url } = await serve({ limits: { maxPayloadBytes: 1 << 20 } });
  const peer = await join(url);
  const { transport } = peer;
  expect(() => transport.send(new Uint8Array(2 ** 20 + 1))).toThrow(expect.objectContaining({ code: 'too-large' }));
  for (let count = 0; count < 16; count++) transport.send(new Uint8Array(2 ** 20));
  expect(transport.getBufferedBytes()).toBeGreaterThan(0);
  await roundTrip(peer);
  expect(transport.getBufferedBytes()).toBe(0);
});

test('gives up on a server that accepts and never answers', async () => {
  const mute = createTcpServer((socket) => socket.resume());
  await once(mute.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mute.close());
  await expect(
    join(`ws://127.0.0.1:${mute.address().port}?key=secret`, { connectTimeoutMs: 50 }),
  ).rejects.toMatchObject({
    code: 'connection-failed',
    message: expect.stringMatching(/^[^?]*did not answer in time/),
  });
});

test.each(['hello', 'null', '{"type":"welcome"}'])(
  'fails cleanly on some other server, which says %s',
  async (text) => {
    const other = new WebSocketServer({ port: 0, host: '127.0.0.1' }).on('connection', (socket) => socket.send(text));
    await once(other, 'listening');
    onTestFinished(() => other.close());
    await expect(join(`ws://127.0.0.1:${other.address().port}`)).rejects.toMatchObject({
      code: 'connection-failed',
      message: expect.stringContaining('does not speak Baton'),
    });
  },
);
