import { describe, expect, it } from 'vitest';
import { pack } from '../../../../../packages/core/src/sync/bytes.ts';
import { ATTACH, CHUNK, COMMAND, FRAMES, HANDOVER, HELLO, REFUSE, STATUS, WELCOME } from '../packet-kinds.ts';
import { createRoom, tickingLedger as game } from '../room.ts';
import { garbage } from './garbage.ts';

const text = (value) => [value.length, new TextEncoder().encode(value)];

/** Checks that the honest peers are where they were, and can still play. */
async function expectUnharmed(clock, [host, ...clients]) {
  await clock.run(5000);
  expect(await clock.wait(clients[0].submitAction('add', { amount: 1 }), 200)).toMatchObject({ ok: true });
  await clock.run(200);
  expect(host.isHost()).toBe(true);
  for (const peer of [host, ...clients]) {
    expect([peer.errors, peer.hosts, peer.statuses]).toEqual([[], [], ['playing']]);
    expect(peer.getState().total).toBe(host.getState().total);
  }
}

describe.each(['relay', 'mesh'])('on a %s', (topology) => {
  it.each(['seated', 'unseated'])('garbage from a %s peer harms no one', async (kind) => {
    const { clock, net, fill, join } = createRoom(game, { topology });
    const real = [];
    const untap = net.tap((data) => real.push(data));
    const honest = await fill(3);
    honest[1].setInput({ dx: 1 });
    await clock.wait(honest[1].submitAction('note', { deep: [[new Map([[1, 'x']])]] }));
    const { transport } = kind === 'seated' ? await join() : { transport: net.createTransport() };
    if (kind === 'unseated') await clock.wait(transport.connect());
    await clock.run(1000);
    untap();

    for (const [index, packet] of garbage(real, 1, 4000).entries()) {
      transport.send(packet);
      if (index % 20 === 0) await clock.run(40);
    }
    await expectUnharmed(clock, honest);
  });

  it("a client cannot send state, kick, hand over, or act as another by replaying the others' packets", async () => {
    const { clock, net, fill } = createRoom(game, { topology });
    const recorded = [];
    const untap = net.tap((data) => recorded.push(data));
    const [host, victim, liar] = await fill(3);
    await clock.wait(victim.submitAction('note', 'once'));
    untap();
    const kinds = recorded.map(([kind]) => kind);
    expect([HELLO, FRAMES, ATTACH, WELCOME].every((kind) => kinds.includes(kind))).toBe(true);

    liar.transport.send(pack(REFUSE, ...text('kicked'), ...text('Bye')));
    liar.transport.send(pack(HANDOVER, ...text(liar.id), 0, 1));
    for (const packet of recorded) if (packet[0] < COMMAND) liar.transport.send(packet);
    await expectUnharmed(clock, [host, victim]);
    expect(victim.getState().log).toEqual(['once']);
    expect(host.getPlayers().find(({ id }) => id === victim.id).connected).toBe(true);
  });

  it('a client that claims to be a better host deposes no one, and captures no newcomer', async () => {
    const { clock, fill, join } = createRoom(game, { topology });
    const [host, honest, liar] = await fill(3);
    const send = liar.transport.send.bind(liar.transport);
    let lies = 0;
    // Keeps the stamps and the proof of membership of each real status, and replaces its claims.
    liar.transport.send = (data, ...rest) => {
      if (data[0] !== STATUS) return send(data, ...rest);
      let end = 1;
      for (let field = 0; field < 2; field++) while (data[end++] > 127);
      lies++;
      send(pack(data.subarray(0, end + 1 + data[end]), 3, ...text(liar.id), 1e9, 1e9, 1, 1e9, 99, 1, 1e9), ...rest);
    };
    send(pack(STATUS, 1, 0, 0, 3, 0, 1e9, 1e9, 1, 1e9, 99, 1, 1e9));
    await clock.run(3000);
    const newcomer = await join();

    expect(lies).toBeGreaterThan(10);
    await expectUnharmed(clock, [host, honest, newcomer]);
  });
});

it('refuses a message that declares more than the limit before it holds any of it', async () => {
  const { clock, fill } = createRoom(game);
  const [host, honest, liar] = await fill(3);
  const before = process.memoryUsage().arrayBuffers;
  for (const total of [1e6, 1e8, 2 ** 31, 2 ** 40]) liar.transport.send(pack(CHUNK, total, 0, new Uint8Array(10)));
  await clock.run(100);

  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(900_000);
  await expectUnharmed(clock, [host, honest]);
});

it('names both protocol versions when the room runs another', async () => {
  const { clock, net, join } = createRoom(game, { topology: 'relay' });
  const future = net.createTransport();
  future.onPeerJoin((peerId) => future.send(pack(HELLO, 3), peerId));
  await clock.wait(future.connect());

  await expect(join()).rejects.toMatchObject({ code: 'version-mismatch', message: expect.stringMatching(/3.*2/) });
});

it.each([0, 1])('refuses a peer whose key is the low-order point %i', async (point) => {
  const { clock, fill, enter } = createRoom(game);
  const [host] = await fill(2);
  // With such a key every agreement gives zeros, so the impostor can make a valid proof with no secret.
  const agree = (_, other) =>
    Uint8Array.from({ length: 32 }, (__, at) => (at === 0 && other[0] === 9 && !other[1] ? point : 0));
  const impostor = enter({ isHost: false, agree });
  await clock.run(3000);

  expect([host.getPlayers().length, host.getStats().paths[impostor.id]]).toEqual([2, undefined]);
});
