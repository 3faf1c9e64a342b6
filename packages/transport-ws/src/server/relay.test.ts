import { once } from 'node:events';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { cable } from '../test-support/cable.ts';
import { dial, dialAndJoin, eventually, join, roundTrip, serve } from '../test-support/peers.ts';

afterEach(() => vi.useRealTimers());

const faultsOf = ({ notices }) =>
  notices.filter(({ type }) => type === 'fault').map(({ code, next }) => `${code} ${next}`);

async function expectWorking(sender, receiver) {
  sender.transport.send(Uint8Array.of(42), receiver.transport.getPeerId());
  const message = { data: Uint8Array.of(42), from: sender.transport.getPeerId() };
  await eventually(() => expect(receiver.messages.findLast(({ from }) => from === message.from)).toEqual(message));
  expect([...sender.errors, ...receiver.errors]).toEqual([]);
}

test('takes a message once and fans it out, to more peers than one list can name', async () => {
  const server = await serve({ limits: { maxRoomSize: 300 } });
  const others = [];
  while (others.length < 260) others.push(await dialAndJoin(server.url));
  const sender = await join(server.url);
  const before = server.getStats().messagesReceived;
  sender.transport.send(Uint8Array.of(1));
  sender.transport.send(Uint8Array.of(2), sender.transport.getPeerIds());
  await eventually(() =>
    expect(new Set(others.map(({ data }) => data.map((bytes) => bytes.at(-1)).join()))).toEqual(new Set(['1,2'])),
  );
  expect(server.getStats().messagesReceived - before).toBe(3);
});

test('a message for a peer that has left does not reach the one who came next', async () => {
  const { url } = await serve();
  const sender = await dialAndJoin(url);
  await (await join(url)).transport.disconnect();
  const newcomer = await join(url);
  sender.socket.send(Uint8Array.of(1, sender.notices[1].handle, 1));
  sender.socket.send(Uint8Array.of(0, 2));
  await eventually(() => expect(newcomer.messages.map(({ data }) => data[0])).toEqual([2]));
});

test('naming a peer many times sends one copy, and naming oneself sends none', async () => {
  const { url } = await serve();
  const receiver = await join(url);
  const sender = await dialAndJoin(url);
  sender.socket.send(Uint8Array.of(4, 0, 1, 0, 0, 9));
  sender.socket.ping();
  await once(sender.socket, 'pong');
  await roundTrip(receiver);
  expect([receiver.messages.length, sender.data.length]).toEqual([1, 0]);
});

test("a client cannot speak as the server, or evict a peer without that peer's key", async () => {
  const { url } = await serve();
  const victim = await join(url);
  const liar = await dialAndJoin(url, { replaces: victim.transport.getPeerId() });
  liar.socket.send(JSON.stringify({ type: 'welcome', serverId: liar.answer.peerId, peers: [] }));
  await liar.closed;
  await roundTrip(victim);
  expect(faultsOf(liar)).toEqual(['bad-message stop']);
  expect([victim.transport.getServerId(), victim.statuses.at(-1), victim.leaves]).toEqual([
    undefined,
    'connected',
    [liar.answer.peerId],
  ]);
});

test('drops a silent socket and tells its room, but keeps one that only answers pings', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const server = await serve();
  const wire = await cable(server.url);
  const [quiet, frozen] = [await dialAndJoin(server.url), await dialAndJoin(wire.url)];
  wire.silence();
  for (let round = 0; round < 2; round++) {
    expect(server.getStats().connections).toBe(2);
    const heard = server.getStats().messagesReceived;
    vi.advanceTimersByTime(10_000);
    while (server.getStats().messagesReceived === heard) await new Promise(setImmediate);
  }
  await eventually(() => expect(quiet.notices.at(-1)).toEqual({ type: 'leave', handle: 1 }));
  expect([quiet.socket.readyState, frozen.socket.readyState]).toEqual([1, 1]);
});

test("tells the room of a goodbye at once, without waiting for the leaver's TCP to close", async () => {
  const { url } = await serve();
  const [witness, leaver] = [await dialAndJoin(url), await dialAndJoin(url)];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  leaver.socket.pause();
  leaver.socket.close();
  while (witness.notices.length < 3) await once(witness.socket, 'message');
  expect(witness.notices[2]).toEqual({ type: 'leave', handle: 1 });
});

test('random frames harm nobody but their sender', async () => {
  const server = await serve();
  const [a, b] = [await join(server.url), await join(server.url)];
  const frames = fc.oneof(fc.uint8Array({ maxLength: 40, max: 3 }), fc.uint8Array({ maxLength: 300 }), fc.json());
  for (const [index, messages] of fc.sample(fc.array(frames, { minLength: 1 }), { seed: 3, numRuns: 90 }).entries()) {
    const { socket, closed } = await (index % 3 ? dialAndJoin(server.url) : dial(server.url));
    // A third of them skip the WebSocket framing too.
    for (const message of messages) index % 3 === 2 ? socket._socket.write(message) : socket.send(message);
    socket._socket.end();
    await closed;
  }
  await expectWorking(a, b);
  await eventually(() => expect(server.getStats()).toMatchObject({ rooms: 1, connections: 2 }));
  expect(server.getStats().refusals['bad-message']).toBeGreaterThan(30);
});

test('an oversized message is refused, by its header alone if it is huge', async () => {
  const server = await serve({ limits: { maxPayloadBytes: 1024 } });
  const [justOver, huge] = [await dialAndJoin(server.url), await dialAndJoin(server.url)];
  justOver.socket.send(new Uint8Array(1 + 1025));
  huge.socket._socket.write(Uint8Array.of(0x82, 0xff, 0, 0, 0, 1, 0, 0, 0, 0));
  expect([await huge.closed, await justOver.closed, faultsOf(justOver)]).toEqual([1009, 4000, ['too-large stop']]);
  expect(server.getStats().refusals).toEqual({ 'too-large': 2 });
});

test.each([
  ['messages', { messagesPerSecond: 100 }, 530, 1],
  ['bytes', { bytesPerSecond: 100_000 }, 53, 10_000],
])('a sender a little over its rate of %s is told and slowed, and loses nothing', async (_, limits, count, size) => {
  const { url } = await serve({ limits });
  const [receiver, sender] = [await join(url), await join(url)];
  // Both are in one instant for the server, however slow this machine is.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  for (let index = 0; index < count; index++) sender.transport.send(new Uint8Array(size).fill(index));
  await eventually(() => expect(sender.errors).toEqual(['rate-limited'])).finally(() => clock.mockRestore());
  await roundTrip(sender);
  await roundTrip(receiver);
  expect(receiver.messages.map(({ data }) => data[0])).toEqual(
    Array.from({ length: count }, (_, index) => index % 256),
  );
  expect(sender.statuses.at(-1)).toBe('connected');
});

test.each(['send', 'ping'])('a flood by %s is cut off after a bounded share, and the others go on', async (method) => {
  const server = await serve({ limits: { messagesPerSecond: 20 } });
  const [a, b] = [await join(server.url), await join(server.url)];
  const flooder = await dialAndJoin(server.url);
  flooder.socket._socket.cork();
  for (let count = 0; count < 20_000; count++) flooder.socket[method](Uint8Array.of(0, 1));
  flooder.socket._socket.uncork();
  await eventually(() => expect(faultsOf(flooder)).toEqual(['rate-limited warn', 'rate-limited redial']));
  flooder.socket.terminate();
  await expectWorking(a, b);
  expect(b.leaves).toEqual([flooder.answer.peerId]);
  // Five seconds' burst and ten of patience come to 300.
  expect(b.messages.length).toBeLessThan(400);
});

test('a reader that falls behind gets everything in order, and one too far behind is cut off alone', async () => {
  const limits = { maxBufferedBytes: 12 << 20, bytesPerSecond: Infinity };
  const server = await serve({ limits });
  const slow = await dialAndJoin(server.url);
  const [sender, healthy] = [await join(server.url), await join(server.url)];
  let sent = 0;
  async function sendMegabyte() {
    for (let count = 0; count < 32; count++) sender.transport.send(new Uint8Array(count % 2 ? 3 : 65_536).fill(sent++));
    await roundTrip(sender);
    await roundTrip(healthy);
  }

  slow.socket.pause();
  for (let count = 0; count < 11; count++) await sendMegabyte();
  slow.socket.resume();
  await eventually(() => expect(slow.data).toHaveLength(sent));
  expect(slow.data.map((bytes) => bytes.at(-1))).toEqual(Array.from({ length: sent }, (_, index) => index % 256));

  slow.socket.pause();
  for (let count = 0; count < 100 && healthy.leaves.length === 0; count++) await sendMegabyte();
  slow.socket.resume();
  expect([healthy.leaves, healthy.messages.length]).toEqual([[slow.answer.peerId], sent]);
  await eventually(() => expect(faultsOf(slow)).toEqual(['slow-reader redial']));
});
