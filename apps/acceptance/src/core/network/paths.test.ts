// More than one way to a peer: several transports, a change of transport, and a go-between.
import { createTransport, defineGame, GameRuntime } from '@batonkit/core';
import { PeerClock, VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { CARRIED } from '../packet-kinds.ts';
import { BREAK, createRoom, ledgerRules, tickingLedger, transportsOf } from '../room.ts';

/** A room with a mesh, preferred, and a relay. */
function createTwoNetworks(game = tickingLedger) {
  const room = createRoom(game, { latencyMs: 20, type: 'mesh' });
  const networks = { mesh: room.net, relay: new VirtualNetwork(room.clock, { topology: 'relay', latencyMs: 50 }) };
  function connect(...types) {
    const clock = new PeerClock(room.clock);
    const made = Object.fromEntries(types.map((type) => [type, networks[type].createTransport({ clock })]));
    const providers = types.map((type) => ({ type, create: () => made[type] }));
    const configs = types.map((type) => ({ type, roomId: 'room' }));
    return Object.assign(createTransport(configs, providers), made);
  }
  return { ...room, ...networks, connect };
}

/** Has each peer submit numbered notes until `stop`, which checks that all were applied once and in order. */
function chatter(clock, peers) {
  const answers = [];
  let [count, cancel] = [0, undefined];
  const submit = () => {
    for (const peer of peers) answers.push(peer.submitAction('note', `${peer.id}:${count}`));
    count++;
    cancel = clock.setTimer(submit, 40);
  };
  submit();
  return async () => {
    cancel();
    expect((await clock.wait(Promise.all(answers))).every(({ ok }) => ok)).toBe(true);
    await clock.run(1000);
    for (const peer of peers) {
      const own = peers[0].getState().log.filter((text) => text.startsWith(peer.id));
      expect(own).toEqual(Array.from({ length: count }, (_, i) => `${peer.id}:${i}`));
      expect([peer.hosts, peer.errors, peer.getPlayers().length]).toEqual([[], [], peers[0].getPlayers().length]);
    }
  };
}
const pathTo = (from, to) => from.getStats().paths[to.id];

describe('several transports', () => {
  it('join over the one that works, move to the preferred one, and move back when it dies silently', async () => {
    const { clock, mesh, relay, join, connect } = createTwoNetworks();
    const host = await join({}, connect('mesh', 'relay'));
    const transport = connect('mesh', 'relay');
    const open = mesh.partition([transport.mesh], { breaks: true });
    const client = await join({}, transport);
    const stop = chatter(clock, [host, client]);
    const using = (type) => pathTo(client, host).transport === type && pathTo(host, client).transport === type;
    expect(using('relay')).toBe(true);

    open();
    await clock.runUntil(() => using('mesh'), 2000);
    await clock.run(500);
    const relayed = [];
    const untap = relay.tap((data) => relayed.push(data.length));
    await clock.run(2000);
    untap();
    expect(Math.max(...relayed)).toBeLessThanOrEqual(3);

    mesh.cut(transport.mesh, 'all');
    await clock.runUntil(() => using('relay'), 1000);
    await clock.run(3000);
    mesh.heal();
    await clock.runUntil(() => using('mesh'), 10_000);
    await stop();
    expect([client.statuses, host.getPlayers().length]).toEqual([['playing'], 2]);
  });

  it('mix peers that have only some, even two who share none with each other', async () => {
    const { clock, join, connect, settled } = createTwoNetworks();
    const host = await join({}, connect('mesh'));
    const both = await join({}, connect('mesh', 'relay'));
    const far = await join({}, connect('relay'));
    await chatter(clock, [host, both, far])();
    expect(pathTo(far, host).via).toBe(both.id);

    host.transport.crash();
    expect((await settled([both, far])).getState().log).toHaveLength(3);
  });

  it('play on when one cannot connect, and fail when none can', async () => {
    const { join, connect } = createTwoNetworks();
    const refuse = () => Promise.reject(new Error('Refused'));
    const some = connect('mesh', 'relay');
    const none = connect('mesh', 'relay');
    some.mesh.connect = none.mesh.connect = none.relay.connect = refuse;

    expect((await join({}, some)).errors).toEqual(['path-failed']);
    await expect(join({}, none)).rejects.toMatchObject({ code: 'connect-failed', message: 'Refused' });
  });

  it("give no one another's path by passing their handshake on", async () => {
    const { clock, mesh, join, connect } = createTwoNetworks();
    const host = await join({}, connect('mesh', 'relay'));
    const transport = connect('mesh', 'relay');
    mesh.cut(host.transport.mesh, transport.mesh, { breaks: true });
    const victim = await join({}, transport);
    const spy = mesh.createTransport();
    const ends = [host, victim].map((peer) => peer.transport.mesh.getPeerId());
    let passedOn = 0;
    spy.onMessage((data, sender) => {
      passedOn++;
      spy.send(
        data,
        ends.find((id) => id !== sender),
      );
    });
    void spy.connect();
    await clock.run(5000);

    expect(passedOn).toBeGreaterThan(4);
    expect([pathTo(host, victim).transport, pathTo(victim, host).transport]).toEqual(['relay', 'relay']);
  });

  it('let no peer that picks its ids on one pass a proof on to another', async () => {
    const clock = new VirtualClock();
    const [first, second] = ['first', 'second'].map((type) => new VirtualNetwork(clock, { type }));
    const host = first.createTransport({ name: 'host' });
    const player = second.createTransport({ name: 'player' });
    const runtimes = [host, player].map(
      (transport) => new GameRuntime(tickingLedger, transport, { clock: transport.clock }),
    );
    await clock.run(1000);
    // It is "player" to the host, and "host" to the player, and passes on all that they say.
    const ends = [first.createTransport({ name: 'player' }), second.createTransport({ name: 'host' })];
    let passedOn = 0;
    for (const [index, end] of ends.entries()) {
      end.onMessage((data) => ++passedOn && ends[1 - index].send(data));
      void end.connect();
    }
    await clock.run(5000);

    expect(passedOn).toBeGreaterThan(4);
    expect(runtimes.map((runtime) => runtime.getStats().paths)).toEqual([{}, {}]);
    for (const runtime of runtimes) runtime.destroy();
  });
});

describe('switchTransport', () => {
  it('moves a running match peer by peer, and lets the old transport go once all have moved', async () => {
    const { clock, join, connect } = createTwoNetworks();
    const peers = [];
    for (let i = 0; i < 3; i++) peers.push(await join({}, connect('relay')));
    const stop = chatter(clock, peers);
    const closed = [];
    for (const peer of peers) peer.transport.onStatus((status) => closed.push(status));
    for (const peer of [peers[1], peers[0], peers[2]]) {
      expect(closed).toEqual([]);
      const next = connect('mesh');
      await clock.wait(peer.switchTransport(next));
      await clock.run(4000);
    }

    expect(closed).toEqual(['closed', 'closed', 'closed']);
    expect(peers.slice(1).map((peer) => pathTo(peer, peers[0]).transport)).toEqual(['mesh', 'mesh']);
    await stop();
  });

  it.each([
    ['refuses', () => Promise.reject(new Error('Refused')), 'connect-failed'],
    ['hangs', () => new Promise(() => {}), 'join-timeout'],
  ])('rejects, and play goes on, when the new one %s', async (_, connectNext, code) => {
    const { clock, join, connect } = createTwoNetworks();
    const peers = [await join({}, connect('relay')), await join({}, connect('relay'))];
    const stop = chatter(clock, peers);
    const next = Object.assign(connect('mesh'), { connect: connectNext });

    await expect(clock.wait(peers[1].switchTransport(next))).rejects.toMatchObject({ code });
    await clock.run(4000);
    await stop();
  });
});

describe('a partial mesh', () => {
  it.each([true, false])(
    'carries a player whose link to the host fails (reported: %s), with no host change',
    async (breaks) => {
      const { clock, net, fill } = createRoom(tickingLedger);
      const peers = await fill(4);
      const [host, far] = peers;
      const stop = chatter(clock, peers);
      net.cut(host.transport, far.transport, { breaks, noticeMs: breaks ? 0 : undefined });
      net.cut(far.transport, host.transport);
      await clock.run(20_000);
      expect([far.getStatus(), pathTo(far, host).via]).toEqual(['playing', expect.any(String)]);

      net.heal();
      await clock.runUntil(() => !pathTo(far, host).via, 15_000);
      await stop();
    },
  );

  it.each(['to', 'from'])('carries a player when only the packets %s the host are lost', async (direction) => {
    const { clock, net, fill } = createRoom(tickingLedger);
    const peers = await fill(3);
    const [host, far] = peers;
    const stop = chatter(clock, peers);
    net.cut(...transportsOf(direction === 'to' ? [far, host] : [host, far]));
    await clock.run(10_000);
    expect([far.getStatus(), pathTo(far, host).via]).toEqual(['playing', expect.any(String)]);
    await stop();
  });

  it('carries two players who cannot host through a newcomer, who does not take them for an election', async () => {
    const { clock, net, join, enter, settled } = createRoom(tickingLedger);
    const [host, ...players] = [await join(), await join({ canHost: false }), await join({ canHost: false })];
    await clock.run(500);
    for (const { transport } of players) net.cut(host.transport, transport, BREAK);
    await clock.run(500);
    const newcomer = enter();
    await clock.wait(newcomer.ready, 1000);
    await clock.run(15_000);
    expect(await settled([host, ...players, newcomer], 0)).toBe(host);
  });

  it('lets the go-between neither read nor alter what it carries', async () => {
    const game = defineGame({ ...ledgerRules, view: (state) => ({ count: state.log.length }) });
    const { clock, net, fill, join } = createRoom(game);
    const [host, middle] = await fill(2);
    const transport = net.createTransport();
    net.cut(host.transport, transport, { breaks: true });
    const far = await join({}, transport);
    let seen = '';
    net.tap((data, _, to) => {
      if (to === middle.transport) seen += Buffer.from(data).toString('latin1');
    });
    await clock.wait(far.submitAction('note', 'SECRET'));
    expect(seen).not.toContain('SECRET');

    const send = middle.transport.send.bind(middle.transport);
    let altered = 0;
    middle.transport.send = (data, ...rest) => {
      const carried = data[0] === CARRIED && rest[0] === host.transport.getPeerId();
      if (carried) altered++;
      send(carried ? data.with(-1, data.at(-1) ^ 1) : data, ...rest);
    };
    void far.submitAction('note', 'altered');
    await clock.run(1000);
    expect([altered > 0, host.getState().count]).toEqual([true, 1]);
  });

  it('tells a carried player at once that the host has gone', async () => {
    const { clock, net, fill, join, settled } = createRoom(tickingLedger);
    const [host, middle] = await fill(2);
    const transport = net.createTransport();
    net.cut(host.transport, transport, { breaks: true });
    const far = await join({}, transport);
    await clock.run(1000);
    host.transport.crash({ reported: true });

    expect([middle, far]).toContain(await settled([middle, far], 500));
  });

  it('elects the candidate that reaches everyone', async () => {
    const { clock, net, fill, settled } = createRoom(tickingLedger);
    const [host, hub, ...spokes] = await fill(5);
    for (const a of spokes)
      for (const b of spokes) if (a !== b) net.cut(a.transport, b.transport, { breaks: true, noticeMs: 0 });
    await clock.run(100);
    host.transport.crash();

    expect(await settled([hub, ...spokes])).toBe(hub);
    await clock.run(20_000);
    expect(spokes.map(({ hosts }) => hosts)).toEqual(Array(3).fill([hub.id]));
  });

  it('keeps a carried player with the host when the two ends choose different go-betweens', async () => {
    for (let seed = 1; seed <= 6; seed++) {
      const { clock, net, fill } = createRoom(tickingLedger, { jitterMs: 60, loss: 0.05, seed });
      const [host, carried] = await fill(5);
      net.cut(host.transport, carried.transport);
      net.cut(carried.transport, host.transport);
      await clock.run(4500);
      carried.statuses.length = 0;
      await clock.run(5000);
      expect([carried.getStatus(), carried.statuses]).toEqual(['playing', []]);
    }
  });
});
