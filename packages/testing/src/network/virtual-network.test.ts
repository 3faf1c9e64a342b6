import { beforeAll, describe, expect, test } from 'vitest';
import { conformanceCases } from '../conformance/conformance.ts';
import { VirtualClock } from '../time/virtual-clock.ts';
import { VirtualNetwork } from './virtual-network.ts';

const UNRELIABLE = { reliable: false };

/** Connected peers, each with a log of what it reports from then on. */
function room(options, size = 2) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 50, ...options });
  const peers = Array.from({ length: size }, () => network.createTransport());
  for (const peer of peers) peer.connect();
  clock.advance(10_000);
  for (const peer of peers) {
    Object.assign(peer, { log: [], times: [] });
    peer.onMessage((data) => peer.log.push(data[0]) && peer.times.push(clock.now() - 10_000));
    peer.onPeerJoin((id) => peer.log.push(`+${id}`));
    peer.onPeerLeave((id) => peer.log.push(`-${id}`));
    peer.onStatus((status) => peer.log.push(status));
  }
  return { clock, network, peers };
}

function stream(clock, sender, options) {
  const sent = Array.from({ length: 250 }, (_, index) => index);
  for (const index of sent) {
    sender.send(Uint8Array.of(index), undefined, options);
    clock.advance(10);
  }
  clock.advance(10_000);
  return sent;
}

describe.each(['relay', 'mesh'])('a %s', (topology) => {
  describe('conforms', () => {
    const clock = new VirtualClock();
    const rooms = new Map();
    beforeAll(() => {
      const pump = setInterval(() => clock.advance(100), 1);
      return () => clearInterval(pump);
    });
    const create = (roomId) => {
      if (!rooms.has(roomId)) rooms.set(roomId, new VirtualNetwork(clock, { topology, jitterMs: 20, loss: 0.05 }));
      return rooms.get(roomId).createTransport();
    };
    const harness = { create, countOpenResources: () => clock.pendingTimers, quietMs: 20 };
    for (const { name, run } of conformanceCases(harness)) test(name, run);
  });

  test('takes the latency from peer to peer', () => {
    const { clock, peers } = room({ topology });
    peers[0].send(Uint8Array.of(1));
    expect(peers[0].getBufferedBytes('p2')).toBe(1);
    clock.advance(100);
    expect([peers[1].times, peers[0].getBufferedBytes('p2')]).toEqual([[50], 0]);
  });

  test('repairs loss in order, holding up the messages behind', () => {
    const { clock, peers } = room({ topology, loss: 0.1 });
    const sent = stream(clock, peers[0]);
    expect(peers[1].log).toEqual(sent);
    const delayed = peers[1].times.filter((at, index) => at > index * 10 + 51);
    expect(delayed.length).toBeGreaterThan(75);
    expect(new Set(delayed).size).toBeLessThan(40);
  });

  test('a one-way cut holds messages until it heals', () => {
    const { clock, network, peers } = room({ topology });
    const heal = network.cut(peers[0], 'all');
    for (const peer of peers) peer.send(Uint8Array.of(1));
    clock.advance(1000);
    expect([peers[0].log, peers[1].log, peers[0].getBufferedBytes('p2')]).toEqual([[1], [], 1]);
    heal();
    clock.advance(100);
    expect(peers[1].log).toEqual([1]);
  });

  test('a crash loses what had not been transmitted, and is reported or not', () => {
    const { clock, peers } = room({ topology }, 3);
    peers[0].line.uplinkBytesPerSecond = 10_000;
    for (const mark of [1, 2, 3]) peers[0].send(new Uint8Array(1000).fill(mark), 'p3');
    clock.advance(210);
    peers[0].crash({ reported: true });
    peers[1].crash();
    clock.advance(60_000);
    expect(peers[2].log).toEqual([1, 2, '-p1']);
  });

  test('a queue drains at the new rate when the line speeds up', () => {
    const { clock, peers } = room({ topology });
    peers[1].line.downlinkBytesPerSecond = 100;
    peers[0].send(new Uint8Array(10_000));
    clock.advance(1000);
    peers[1].line.downlinkBytesPerSecond = Infinity;
    peers[0].send(Uint8Array.of(1));
    clock.advance(50);
    expect(peers[1].log).toEqual([0, 1]);
  });

  test('a frozen peer gets its messages when it thaws', () => {
    const { clock, peers } = room({ topology });
    peers[1].clock.freeze();
    peers[0].send(Uint8Array.of(1));
    clock.advance(700);
    peers[1].clock.thaw();
    clock.advance(1);
    expect(peers[1].times).toEqual([700]);
  });

  test('shows each message to a tap, and refuses an oversized one', () => {
    const { network, peers } = room({ topology, maxMessageBytes: 10 }, 3);
    const seen = [];
    network.tap((data, from, to) => seen.push(`${from.name}>${to.name}:${data.length}`));
    peers[0].send(new Uint8Array(10));
    expect(() => peers[0].send(new Uint8Array(11))).toThrow(/11 bytes/);
    expect(seen).toEqual(['p1>p2:10', 'p1>p3:10']);
  });
});

describe('a mesh', () => {
  test('loses, repeats and reorders unreliable messages, the same way for the same seed', () => {
    const run = (seed) => {
      const { clock, peers } = room({ seed, loss: 0.2, duplication: 0.1, jitterMs: 40 });
      stream(clock, peers[0], UNRELIABLE);
      return peers[1].log;
    };
    const log = run(5);
    expect(new Set(log).size).toBeLessThan(225);
    expect(log.length).toBeGreaterThan(new Set(log).size);
    expect(log).not.toEqual(log.toSorted((left, right) => left - right));
    expect(run(5)).toEqual(log);
    expect(run(6)).not.toEqual(log);
  });

  test('a partition that breaks loses messages between a leave and a join, and keeps each side whole', () => {
    const { clock, network, peers } = room({}, 3);
    const heal = network.partition(peers.slice(0, 2), { breaks: true, noticeMs: 300 });
    peers[0].send(Uint8Array.of(1));
    clock.advance(1000);
    heal();
    clock.advance(100);
    peers[0].send(Uint8Array.of(2));
    clock.advance(100);
    expect(peers[1].log).toEqual([1, '-p3', '+p3', 2]);
    expect(peers[2].log).toEqual(['-p1', '-p2', '+p1', '+p2', 2]);
  });

  test('with a dedicated server, clients meet only the server', () => {
    const clock = new VirtualClock();
    const network = new VirtualNetwork(clock);
    const peers = [{ name: 'server', isServer: true }, {}, {}].map((options) => network.createTransport(options));
    for (const peer of peers) peer.connect();
    clock.advance(1000);
    expect(peers.map((peer) => peer.getPeerIds().join())).toEqual(['p2,p3', 'server', 'server']);
    expect(peers[1].getServerId()).toBe('server');
  });
});

describe('a relay', () => {
  test('takes a broadcast once, on an uplink that all targets share', () => {
    const { clock, peers } = room({ topology: 'relay' }, 3);
    peers[0].line.uplinkBytesPerSecond = 10_000;
    peers[0].send(new Uint8Array(1000));
    peers[0].send(new Uint8Array(1000), 'p2');
    peers[0].send(new Uint8Array(1000), 'p3');
    clock.advance(1000);
    expect([peers[1].times, peers[2].times]).toEqual([
      [150, 250],
      [150, 350],
    ]);
  });

  test('a stalled peer is reconnecting, gets no ping reply, and loses nothing', () => {
    const { clock, network, peers } = room({ topology: 'relay' });
    const heal = network.partition(peers[0], { noticeMs: 200 });
    peers[0].pingRelay(() => peers[0].log.push('pong'));
    peers[0].send(Uint8Array.of(1));
    clock.advance(1000);
    heal();
    clock.advance(100);
    expect([peers[0].log, peers[1].log]).toEqual([['reconnecting', 'connected', 'pong'], [1]]);
  });

  test('a peer whose connection broke is back under a new id, before the old one is seen to be dead', () => {
    const { clock, network, peers } = room({ topology: 'relay' });
    const heal = network.partition(peers[0], { breaks: true, noticeMs: 2000 });
    peers[0].send(Uint8Array.of(1));
    clock.advance(500);
    heal();
    clock.advance(5000);
    expect(peers[1].log).toEqual(['+p1.2', '-p1']);
    expect(peers[0].log.slice(0, 3)).toEqual(['reconnecting', '-p2', 'connected']);
    expect([peers[0].getPeerId(), peers[0].getPeerIds()]).toEqual(['p1.2', ['p2']]);
  });

  test('cannot be cut between two peers', () => {
    const { network, peers } = room({ topology: 'relay' });
    expect(() => network.cut(peers[0], peers[1])).toThrow(/on a relay/);
  });
});
