// Choosing the next host, when the timing is against it.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { FRAMES, STATUS, WELCOME } from '../packet-kinds.ts';
import {
  BREAK,
  createRoom,
  ledger,
  ledgerRules,
  range,
  secretLedger,
  tickingLedger,
  transportsOf,
  watch,
} from '../room.ts';

describe('a host that wakes after it was given up', () => {
  it.each([3, 8])('leaves every answer true to the match that goes on, with %i players', async (count) => {
    for (const frozenMs of range(1450, 1850, count > 3 ? 50 : 25)) {
      const { clock, fill, settled } = createRoom(tickingLedger, { jitterMs: 60 });
      const peers = await fill(count);
      peers[0].transport.clock.freeze();
      const answers = peers.slice(1).map((peer) => peer.submitAction('note', peer.id));
      await clock.run(frozenMs);
      peers[0].transport.clock.thaw();
      peers[0].submitAction('note', 'awake');
      const positions = (await clock.wait(Promise.all(answers))).map(({ value }) => value);
      await clock.run(3000);
      const { log } = (await settled(peers)).getState();
      expect(positions.map((position) => log[position - 1])).toEqual(peers.slice(1).map((peer) => peer.id));
    }
  });

  it('confirms nothing to the one player who goes back to it', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const peers = await fill(5);
    const [host, loyal, ...rest] = peers;
    // Cut off from the rest, the loyal player can only wait for the old host.
    const heals = [net.cut(loyal.transport, transportsOf(rest)), net.cut(transportsOf(rest), loyal.transport)];
    host.transport.clock.freeze();
    const answer = watch(loyal.submitAction('note', 'loyal'));
    await settled(rest);
    heals.push(net.cut(host.transport, transportsOf(rest)));
    host.transport.clock.thaw();
    await clock.runUntil(() => loyal.getState().log.includes('loyal'));
    await clock.run(100);
    expect(answer.result).toBeUndefined();
    for (const heal of heals) heal();
    await clock.runUntil(() => answer.result);
  });

  it('confirms nothing by a welcome that it made before it knew of its successor', async () => {
    const { clock, net, join, settled } = createRoom(ledger);
    const hidden = { isVisible: () => false };
    const peers = [await join(), await join(hidden), await join(), await join(hidden), await join(hidden)];
    const [host, player, heir, ...far] = peers;
    await clock.run(500);
    const send = host.transport.send.bind(host.transport);
    // The frame with the answer is lost to all. The player asks for it, and the host freezes as it replies.
    const reply = [];
    host.transport.send = (data, to) => {
      if (data[0] === WELCOME || (data[0] === FRAMES && reply.length)) reply.push(data);
      else if (data[0] !== FRAMES && to === player.transport.getPeerId()) send(data, to);
    };
    const answer = player.submitAction('note', 'mine');
    await clock.runUntil(() => reply.length);
    host.transport.clock.freeze();
    heir.submitAction('note', 'first');
    // Still waiting for their word, the player has not chosen when the old host speaks.
    net.cut(transportsOf(far), player.transport);
    await settled([heir, ...far]);
    host.transport.send = (data, to, options) => {
      send(data, to, options);
      if (data[0] === STATUS && to === player.transport.getPeerId()) for (const late of reply.splice(0)) send(late, to);
    };
    host.transport.clock.thaw();

    const { value } = await clock.wait(answer);
    await clock.run(3000);
    expect([(await settled(peers)).getState().log, value]).toEqual([['first', 'mine'], 2]);
  });

  it('gives way to the one player who carried on, though its own clock stood still', async () => {
    for (let round = 0; round < 6; round++) {
      const { clock, fill, settled } = createRoom(ledger, { topology: 'relay' });
      const [host, other, third] = await fill(3);
      // Losing a player makes the host ping the relay, so it wakes believing that it has just had a reply.
      for (const peer of [third, other]) peer.transport.clock.freeze();
      await clock.run(2500);
      third.transport.crash({ reported: true });
      other.transport.clock.thaw();
      await clock.wait(other.submitAction('note', 'back'));
      await clock.run(200);
      host.transport.clock.freeze({ stopTime: true });
      await clock.wait(other.submitAction('note', 'confirmed'));
      host.transport.clock.thaw();
      await clock.run(3000);
      expect([(await settled([host, other])).getState().log, other.errors]).toEqual([['back', 'confirmed'], []]);
    }
  });
});

describe('an election', () => {
  const hostsEver = (peers) => new Set(peers.flatMap((peer) => peer.hosts));

  it('has one winner, however lately the peers last exchanged statuses', async () => {
    for (const afterMs of range(500, 1100, 50)) {
      const { clock, fill, settled } = createRoom(ledger);
      const [host, ...survivors] = await fill(3);
      await clock.run(afterMs);
      host.transport.crash({ reported: true });
      await clock.run(1000);
      expect(hostsEver(survivors)).toEqual(new Set([(await settled(survivors)).id]));
    }
  });

  it('has one winner when the survivors last heard of each other while joining', async () => {
    for (const seed of range(1, 20, 1)) {
      const { clock, join, enter, settled } = createRoom(ledger, { jitterMs: 100, seed });
      const host = await join();
      const survivors = [enter(), enter()];
      await clock.wait(Promise.all(survivors.map((peer) => peer.ready)));
      await clock.run(300);
      host.destroy();
      await clock.run(1000);
      expect(hostsEver(survivors)).toEqual(new Set([(await settled(survivors)).id]));
    }
  });

  it('has one winner when it follows another within the timeout', async () => {
    const { clock, fill, settled } = createRoom(ledger);
    const [first, ...rest] = await fill(4);
    first.transport.crash({ reported: true });
    const second = await settled(rest);
    await clock.run(400);
    second.destroy();
    await clock.run(1000);
    const survivors = rest.filter((peer) => peer !== second);
    expect(hostsEver(survivors)).toEqual(new Set([second.id, (await settled(survivors)).id]));
  });

  it('does not go back to the old host once the new one has confirmed anything', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const [first, ...rest] = await fill(5);
    const heal = net.partition(first.transport, BREAK);
    await clock.runUntil(() => rest.some((peer) => peer.isHost()));
    const second = rest.find((peer) => peer.isHost());
    await clock.wait(second.submitAction('note', 'confirmed'));
    second.transport.crash();
    heal();
    await clock.run(3000);
    const host = await settled([first, ...rest.filter((peer) => peer !== second)]);
    expect(host.getState().log).toEqual(['confirmed']);
  });

  it('keeps the confirmed action of a player who cannot host, when the heir that had it is away', async () => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const [host, current, stale] = await fill(3);
    const players = [await join({ canHost: false }), await join({ canHost: false })];
    net.cut(host.transport, stale.transport);
    await clock.wait(players[0].submitAction('note', 'confirmed'));
    await clock.run(800);
    net.partition(current.transport, BREAK);
    host.transport.crash({ reported: true });
    await settled([stale, ...players]);
    await clock.run(500);
    expect([stale.getState().log, players[0].errors]).toEqual([['confirmed'], []]);
  });

  it('is won by the only heir, though it missed the last term', async () => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const [host, heir] = await fill(2);
    const [gone, ...players] = [await join(), await join({ canHost: false }), await join({ canHost: false })];
    await clock.run(500);
    net.cut(host.transport, heir.transport);
    gone.transport.crash({ reported: true });
    await clock.run(500);
    host.transport.crash();
    expect(await settled([heir, ...players], 12_000)).toBe(heir);
  });

  it('is waited for by newcomers, though one of them has started a match', async () => {
    const { clock, net, enter, fill, settled } = createRoom(ledger);
    const [host, ...survivors] = await fill(3);
    await clock.wait(host.submitAction('note', 'kept'));
    net.cut(host.transport, 'all');
    await clock.run(100);
    const transports = [0, 1, 2].map(() => net.createTransport());
    // Slow lines draw the election out until the newcomers have given up on the host's answer.
    for (const { line } of transportsOf(survivors)) line.extraLatencyMs = 100;
    const newcomers = transports.map((transport, index) => enter({ isHost: index === 0 }, transport));
    await clock.run(5000);
    expect((await settled([...survivors, ...newcomers])).getState().log).toEqual(['kept']);
  });

  it('prefers the candidate with the better link', async () => {
    for (const best of [1, 2, 3]) {
      const { clock, fill, settled } = createRoom(ledger);
      const peers = await fill(4);
      for (const peer of peers.slice(1)) peer.transport.line.extraLatencyMs = peer === peers[best] ? 0 : 60;
      await clock.run(10_000);
      peers[0].transport.crash();
      expect(await settled(peers.slice(1))).toBe(peers[best]);
    }
  });

  it('with no candidate goes back to a host that was left behind, rather than end the match', async () => {
    const { clock, net, fill, join, settled } = createRoom(secretLedger(1), { topology: 'relay' });
    const [first, ...heirs] = await fill(3);
    const others = [];
    while (others.length < 3) others.push(await join({ canHost: false }));
    const heal = net.partition(first.transport, BREAK);
    await settled([...heirs, ...others]);
    // The new host and its own standby crash together, so no one but the first host has the secrets.
    await clock.run(200);
    for (const peer of heirs) peer.transport.crash({ reported: true });
    heal();
    expect(await settled([first, ...others], 40_000)).toBe(first);
  });

  it('does not keep a tap, to fire it when its player later stops hosting', async () => {
    const game = defineGame({
      ...ledgerRules,
      tick(state, { inputs }) {
        for (const input of Object.values(inputs)) if (input.fire) state.total++;
      },
    });
    const { clock, fill, settled } = createRoom(game);
    const [first, ...rest] = await fill(3);
    first.transport.crash({ reported: true });
    await clock.runUntil(() => rest.every((peer) => peer.getStatus() === 'migrating'));
    for (const peer of rest) for (const fire of [true, false]) peer.setInput({ fire });
    const second = await settled(rest);
    await clock.run(2000);
    const { total } = second.getState();
    await clock.wait(second.transferHost(rest.find((peer) => peer !== second).id));
    await clock.run(1000);
    expect(second.getState().total).toBe(total);
  });
});
