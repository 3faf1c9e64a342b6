import type { Unsubscribe } from '@batonkit/core';
import type { CutOptions } from '../network/types.ts';
import { VirtualNetwork } from '../network/virtual-network.ts';
import type { VirtualTransport } from '../network/virtual-transport.ts';
import { checkHeld, checkServed } from './check-service.ts';
import type { Episode } from './episode.ts';
import type { Peer } from './peer.ts';
import type { Fault } from './peer-faults.ts';
import type { SimulatedTopology } from './types.ts';

const namesOf = (peers: readonly Peer[]): string => peers.map(({ name }) => name).join(', ');

function drawCutOptions({ room: { dice, plan } }: Episode): CutOptions {
  return { breaks: dice.chance(0.5), noticeMs: dice.pick([0, dice.int(0, plan.hostTimeoutMs * 3)]) };
}

/** Applies a cut on each network that these peers use, and heals it later. Returns how it reads in the trace. */
function cutFor(
  episode: Episode,
  peers: readonly Peer[],
  cut: (network: VirtualNetwork, ends: VirtualTransport[]) => Unsubscribe | undefined,
  beforeHealing?: (startedAt: number) => void,
): string {
  const { room } = episode;
  const startedAt = room.clock.now();
  const durationMs = episode.drawDuration();
  const networks = new Set(peers.flatMap(({ transports }) => [...transports.keys()]));
  const heals = [...networks].map((network) =>
    cut(
      network,
      peers.flatMap((peer) => peer.transports.get(network) ?? []),
    ),
  );
  episode.after(durationMs, () => {
    if (episode.isSingle) beforeHealing?.(startedAt);
    room.note(`the cut at ${namesOf(peers)} heals`);
    for (const heal of heals) heal?.();
  });
  return `for ${Math.round(durationMs)} ms`;
}

function partition(episode: Episode, group: readonly Peer[]): string {
  const options = drawCutOptions(episode);
  episode.separate(group);
  const check = (startedAt: number): void => {
    checkHeld(episode, group, startedAt);
    checkServed(
      episode,
      episode.present.filter((peer) => !group.includes(peer)),
    );
  };
  const time = cutFor(episode, group, (network, ends) => network.partition(ends, options), check);
  return `${namesOf(group)} cut off ${time} ${JSON.stringify(options)}`;
}

/** Faults of the paths between peers. Each returns its line for the trace. */
export const networkFaults: Record<string, Fault> = {
  isolate: (episode, victim) => partition(episode, [victim]),

  partition(episode, victim) {
    const { dice, live } = episode.room;
    if (live.length < 4 || episode.room.server) return false;
    const others = dice.shuffle(live.filter((peer) => peer !== victim));
    return partition(episode, [victim, ...others.slice(0, dice.int(1, Math.floor(live.length / 2)))]);
  },

  'one-way cut'(episode, victim) {
    const isMute = episode.room.dice.chance(0.5);
    episode.separate([victim]);
    const time = cutFor(
      episode,
      [victim],
      (network, ends) => (isMute ? network.cut(ends, 'all') : network.cut('all', ends)),
      () =>
        checkServed(
          episode,
          episode.present.filter((peer) => peer !== victim),
        ),
    );
    return `${victim.name} is ${isMute ? 'mute' : 'deaf'} ${time}`;
  },

  'relay outage'(episode) {
    const { isPeerToPeer, live } = episode.room;
    return !isPeerToPeer && partition(episode, live);
  },

  'partial mesh'(episode, victim) {
    const { dice, live, networks } = episode.room;
    const other = dice.pick(live.filter((peer) => peer !== victim));
    if (live.length < 3 || episode.room.server || networks.length > 1 || victim.transports.get(networks[0])?.pingRelay)
      return false;
    const options = drawCutOptions(episode);
    // With everyone else up, a third peer carries their traffic. Among other faults there may be no such peer.
    if (!episode.isSingle) episode.separate([victim, other].filter((peer) => peer !== episode.host));
    const cut = (network: VirtualNetwork, [one, two]: VirtualTransport[]): Unsubscribe | undefined => {
      if (!two || one.pingRelay) return;
      const heals = [network.cut(one, two, options), network.cut(two, one, options)];
      return () => heals.map((heal) => heal());
    };
    const time = cutFor(episode, [victim, other], cut, () => checkServed(episode, episode.present));
    return `${victim.name} and ${other.name} lose each other ${time} ${JSON.stringify(options)}`;
  },

  'path failure'(episode, victim) {
    const { dice, live, networks } = episode.room;
    const failing = dice.pick(networks);
    const spare = networks.find((network) => network !== failing);
    if (!spare || !live.every(({ transports }) => transports.has(spare))) return false;
    const options = drawCutOptions(episode);
    if (!episode.isSingle) episode.separate([victim]);
    const time = cutFor(
      episode,
      [victim],
      (network, ends) => (network === failing ? network.partition(ends, options) : undefined),
      () => checkServed(episode, episode.present),
    );
    return `${victim.name} loses its ${failing === networks[0] ? 'mesh' : 'relay'} ${time} ${JSON.stringify(options)}`;
  },

  'slow line'(episode, victim) {
    const bytesPerSecond = episode.room.dice.int(100, 3000);
    const lines = [...victim.transports.values()].map(({ line }) => line);
    episode.separate([victim]);
    for (const line of lines) line.downlinkBytesPerSecond = bytesPerSecond;
    episode.after(episode.room.plan.hostTimeoutMs * 2, () => {
      for (const line of lines) line.downlinkBytesPerSecond = Infinity;
    });
    return `${victim.name} can read only ${bytesPerSecond} bytes a second`;
  },

  'narrow uplink'(episode, victim) {
    const bytesPerSecond = episode.room.dice.int(300, 5000);
    const lines = [...victim.transports.values()].map(({ line }) => line);
    episode.separate([victim]);
    for (const line of lines) line.uplinkBytesPerSecond = bytesPerSecond;
    episode.after(episode.drawDuration(), () => {
      for (const line of lines) line.uplinkBytesPerSecond = Infinity;
    });
    return `${victim.name} can send only ${bytesPerSecond} bytes a second`;
  },

  swap(episode) {
    const { room } = episode;
    if (room.server || episode.faults.some((name) => name === 'swap' || name === 'exile')) return false;
    const topology = room.dice.pick<SimulatedTopology>(['relay', 'mesh', 'both']);
    room.openNetworks(topology);
    for (const peer of room.live) {
      const swap = (): void => {
        if (peer.end) return;
        room.note(`${peer.name} switches transport`);
        const switched = peer.runtime.switchTransport(peer.openTransport());
        peer.await('switchTransport()', switched);
        // One who gave up would stay on a network that everyone else has left.
        switched.catch(() => peer.clock.dispatch(swap));
      };
      episode.after(room.dice.next() * room.plan.hostTimeoutMs * 2, () => peer.clock.dispatch(swap));
    }
    // Until everyone has moved, a newcomer reaches only part of the room.
    episode.after(room.plan.hostTimeoutMs * 2, () => episode.separate(episode.arrivals));
    return `the room moves to a new ${topology}`;
  },

  'failed swap'({ room }, victim) {
    if (!victim.clock.isRunning) return false;
    const closed = new VirtualNetwork(room.clock).createTransport();
    void closed.disconnect();
    const outcome = victim.runtime.switchTransport(closed).then(
      () => room.flag('Faults are contained', `${victim.name} switched to a transport that cannot connect.`),
      () => {},
    );
    victim.await('switchTransport()', outcome);
    return `${victim.name} tries a transport that cannot connect`;
  },
};

/** Faults that never heal: the room must come to rest, and pass its checks, while they last. */
export const lastingFaults: Record<string, Fault> = {
  exile(episode, victim) {
    const { dice, plan } = episode.room;
    const how = dice.pick(['cut off', 'mute', 'deaf'] as const);
    const options = drawCutOptions(episode);
    if (episode.faults.includes('swap')) return false;
    episode.separate([victim]);
    for (const [network, end] of victim.transports) {
      if (how !== 'deaf') network.cut(end, 'all', how === 'mute' ? {} : options);
      if (how !== 'mute') network.cut('all', end, how === 'deaf' ? {} : options);
    }
    // It runs on, but nothing more is expected of it.
    episode.after(plan.hostTimeoutMs * 2, () => {
      victim.end ??= 'exile';
    });
    episode.cleanUps.push(() => victim.end === 'exile' && victim.crash(false));
    return `${victim.name} is ${how} for good`;
  },

  'lasting gap'(episode, victim) {
    const { dice, live, networks, server } = episode.room;
    const other = dice.pick(live.filter((peer) => peer !== victim));
    const ends = [victim, other].flatMap((peer) => peer?.transports.get(networks[0]) ?? []);
    if (!episode.isSingle || server || live.length < 3 || networks.length > 1 || ends.length < 2) return false;
    if (ends[0].pingRelay) return false;
    const options = drawCutOptions(episode);
    episode.cleanUps.push(networks[0].cut(ends[0], ends[1], options), networks[0].cut(ends[1], ends[0], options));
    episode.after(episode.room.plan.hostTimeoutMs * 3, () => {});
    return `${victim.name} and ${other.name} never reach each other again ${JSON.stringify(options)}`;
  },
};
