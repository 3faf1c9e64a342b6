// What a client does with messages from its own host that are damaged or make no sense.
import { expect, it } from 'vitest';
import { FRAMES, HANDOVER, PULSE, REFUSE, WELCOME } from '../packet-kinds.ts';
import { createRoom, tickingLedger as game } from '../room.ts';
import { garbage } from './garbage.ts';

/** Passes the next message of that kind from `peer` through `damage`. */
function damageNext({ transport }, kind, damage) {
  const { send } = transport;
  transport.send = (data, ...rest) => {
    if (data[0] === kind) transport.send = send;
    send.call(transport, data[0] === kind ? damage(data) : data, ...rest);
  };
}

it('a client that is sent damaged frames reports it, and is repaired', async () => {
  const { clock, fill } = createRoom(game, { topology: 'relay' });
  const [host, client] = await fill(2);
  const send = host.transport.send.bind(host.transport);
  for (let bit = 0; bit < 8; bit++) {
    host.transport.send = (data, ...rest) =>
      send(data[0] === FRAMES ? data.with(-1, data.at(-1) ^ (1 << bit)) : data, ...rest);
    await clock.run(100);
    host.transport.send = send;
    await clock.run(2500);
    expect(Math.abs(client.getState().tick - host.getState().tick)).toBeLessThanOrEqual(2);
  }

  expect(new Set(client.errors)).toEqual(new Set(['desync']));
});

it('a client asks again for a welcome that is cut short', async () => {
  for (let tenths = 1; tenths < 10; tenths++) {
    const { clock, join } = createRoom(game, { topology: 'relay' });
    damageNext(await join(), WELCOME, (data) => data.subarray(0, (data.length * tenths) / 10));
    const client = await join();
    expect([await clock.wait(client.submitAction('note', 'x'), 200), client.errors]).toEqual([
      { ok: true, value: 1 },
      [],
    ]);
  }
});

it('no change to one byte of a welcome makes a client fault', async () => {
  let length = 2;
  for (let at = 1; at < length; at++) {
    const { clock, join, enter } = createRoom(game, { topology: 'relay' });
    const host = await join();
    damageNext(host, WELCOME, (data) => {
      length = data.length;
      return data.with(at, data[at] ^ (1 << (at % 8)));
    });
    const client = enter();
    await clock.run(1500);
    client.submitAction('note', 'x');
    await clock.run(300);
    expect([at, client.errors.includes('internal-error')]).toEqual([at, false]);
    for (const peer of [host, client]) peer.destroy();
  }
  expect(length).toBeGreaterThan(200);
});

it('garbage from the host makes no client fault, and harms no other client', async () => {
  const real = [];
  {
    const { clock, net, fill } = createRoom(game, { topology: 'relay' });
    net.tap((data) => [FRAMES, WELCOME, REFUSE, HANDOVER, PULSE].includes(data[0]) && real.push(data));
    const [host, kicked, heir] = await fill(3);
    await clock.wait(heir.submitAction('note', { deep: [[new Map([[1, 'x']])]] }));
    host.kick(kicked.id);
    await clock.wait(host.transferHost(heir.id));
  }
  // Frames outnumber the rest, so each kind is drawn from in turn.
  for (const kind of [FRAMES, WELCOME, REFUSE, HANDOVER, PULSE]) {
    const samples = real.filter((data) => data[0] === kind);
    const packets = garbage(samples, kind, 600);
    while (packets.length) {
      const { clock, fill } = createRoom(game, { topology: 'relay' });
      const peers = await fill(4);
      const [host, target, other] = peers;
      for (const packet of packets.splice(0, 30)) {
        host.transport.send(packet, target.transport.getPeerId());
        await clock.run(30);
      }
      expect(await clock.wait(other.submitAction('note', 'x'), 200)).toMatchObject({ ok: true });
      expect([target.errors.includes('internal-error'), host.errors, other.errors]).toEqual([false, [], []]);
      for (const peer of peers) peer.destroy();
    }
  }
});
