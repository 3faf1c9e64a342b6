import type { Episode } from './episode.ts';
import type { Peer } from './peer.ts';
import type { Server } from './server.ts';
import { TabStorage } from './tab-storage.ts';

/** Does something to the room, mostly to `victim`. Returns false if it cannot be done now. */
export type Fault = (episode: Episode, victim: Peer) => false | string;

function stop({ disturbed }: Episode, victim: Peer, how: string, action: () => void): void {
  disturbed.add(victim);
  victim.clock.dispatch(() => {
    victim.end ??= how;
    action();
  });
}

function crash(episode: Episode, victim: Peer): string {
  const reported = episode.room.dice.chance(0.5);
  episode.disturbed.add(victim);
  victim.crash(reported);
  return `${victim.name} crashes${reported ? '' : ' silently'}`;
}

function returnAs({ room }: Episode, victim: Peer, storage: TabStorage | undefined): Peer {
  return room.join({ ...victim.options, isHost: undefined, resumeToken: victim.runtime.getResumeToken(), storage });
}

function reload(episode: Episode, victim: Peer, crashes: boolean): void {
  const { dice, plan } = episode.room;
  // A page cannot load until the one before it has gone, and a frozen one goes only by being killed.
  if (crashes || !victim.clock.isRunning) crash(episode, victim);
  else stop(episode, victim, 'destroy', () => victim.runtime.destroy());
  episode.after(dice.next() ** 2 * plan.hostTimeoutMs * 2, () => {
    const next = returnAs(episode, victim, victim.storage);
    if (victim.storage) victim.reloadedAs = next;
  });
}

/** Changes a byte or two past a packet's kind, or cuts it short. */
function tamper({ room: { dice } }: Episode, data: Uint8Array): Uint8Array {
  if (dice.chance(0.2)) return data.slice(0, dice.int(1, data.length + 1));
  return data.map((byte, index) => (index > 0 && dice.chance(2 / data.length) ? dice.int(0, 4) ** 4 : byte));
}

/** Faults of one peer or its player. Each returns its line for the trace. */
export const peerFaults: Record<string, Fault> = {
  crash,

  'crash at a confirmation'(episode) {
    const { room } = episode;
    if (room.server) return false;
    room.onConfirm = ({ ticket }) => {
      const host = room.live.find((peer) => peer.runtime.isHost());
      room.onConfirm = undefined;
      if (!host) return;
      // What is still on the wire is lost too, so the confirmation rests on what had arrived.
      for (const [network, transport] of host.transports) {
        episode.after(room.plan.hostTimeoutMs, network.partition(transport, { breaks: true, noticeMs: 200 }));
      }
      room.note(`${crash(episode, host)} as action ${ticket} is confirmed`);
    };
    episode.after(room.plan.hostTimeoutMs, () => {
      room.onConfirm = undefined;
    });
    return 'the host will crash at the next confirmation';
  },

  'crash after an uneven send'(episode) {
    const { dice, live, plan } = episode.room;
    const host = live.find((peer) => peer.runtime.isHost());
    const meshes = [...(host?.transports ?? [])].filter(([, transport]) => !transport.pingRelay);
    if (!host || live.length < 3 || meshes.length === 0) return false;
    // The survivors are left at different frames, so it matters which of them takes over.
    const behind = dice.shuffle(live.filter((peer) => peer !== host)).slice(0, dice.int(1, live.length - 1));
    for (const [network, transport] of meshes) {
      const ends = behind.flatMap(({ transports }) => transports.get(network) ?? []);
      episode.after(plan.hostTimeoutMs / 2, network.cut(transport, ends));
    }
    episode.after(plan.hostTimeoutMs * dice.between(0.1, 0.3), () => episode.room.note(crash(episode, host)));
    return `${host.name}'s last frames will not reach ${behind.map(({ name }) => name).join(', ')}`;
  },

  freeze(episode, victim) {
    if (!victim.clock.isRunning) return false;
    const stopTime = episode.room.dice.chance(0.3);
    episode.separate([victim]);
    victim.clock.freeze({ stopTime });
    episode.after(episode.drawDuration(), () => {
      episode.room.note(`${victim.name} thaws`);
      victim.clock.thaw();
    });
    return `${victim.name} freezes${stopTime ? ', and its clock with it' : ''}`;
  },

  hide(episode, victim) {
    // Timers a second apart are a fault only where they come near the timeout.
    if (episode.room.plan.hostTimeoutMs < 1500) episode.separate([victim]);
    victim.clock.throttle();
    episode.after(episode.drawDuration(), () => victim.clock.throttle(0));
    return `${victim.name}'s tab is hidden`;
  },

  leave(episode, victim) {
    episode.departed.add(victim.playerId);
    stop(episode, victim, 'leave', () => victim.await('leave()', victim.runtime.leave()));
    return `${victim.name} leaves`;
  },

  destroy(episode, victim) {
    stop(episode, victim, 'destroy', () => victim.runtime.destroy());
    return `${victim.name} is destroyed`;
  },

  reload(episode, victim) {
    reload(episode, victim, episode.room.dice.chance(0.5));
    return `${victim.name} reloads${victim.end === 'crash' ? ' after a crash' : ''}`;
  },

  'everyone reloads'(episode) {
    const { dice, live, plan } = episode.room;
    const crashes = dice.chance(0.3);
    if (!plan.stores) return false;
    for (const peer of live) episode.after(dice.next() ** 2 * 500, () => peer.end || reload(episode, peer, crashes));
    return `everyone reloads${crashes ? ' after a crash' : ''}`;
  },

  duplicate(episode, victim) {
    // A host keeps its seat, and the copy is turned away.
    if (!victim.runtime.isHost()) episode.disturbed.add(victim);
    const copy = returnAs(episode, victim, victim.storage && new TabStorage(victim.storage));
    return `${victim.name}'s tab is duplicated as ${copy.name}`;
  },

  join({ room }) {
    const { dice, game, live } = room;
    const spectator = dice.chance(0.2);
    const seats = Math.max(...live.map((peer) => peer.runtime.getPlayers().length));
    if (!spectator && seats >= (game.maxPlayers ?? Infinity)) return false;
    const isHost = spectator ? undefined : dice.pick([undefined, undefined, true, false]);
    return `${room.join({ spectator, isHost, canHost: isHost || dice.chance(0.8) }).name} joins`;
  },

  transfer(episode, victim) {
    const host = episode.room.live.find((peer) => peer.runtime.isHost() && peer.clock.isRunning);
    if (!host || host === victim || !victim.isPlayer || victim.options.canHost === false) return false;
    episode.isHandover = true;
    host.await('transferHost()', host.runtime.transferHost(victim.playerId));
    return `${host.name} hands over to ${victim.name}`;
  },

  kick(episode, victim) {
    const host = episode.room.live.find((peer) => peer.runtime.isHost() && peer.clock.isRunning);
    const isSeated = host?.runtime.getPlayers().some(({ id, isHost }) => id === victim.playerId && !isHost);
    if (!host || !isSeated) return false;
    episode.disturbed.add(victim);
    episode.departed.add(victim.playerId);
    episode.kicked.add(victim);
    host.runtime.kick(victim.playerId);
    return `${host.name} kicks ${victim.name}`;
  },

  vandal(episode) {
    const { room } = episode;
    if (room.live.length < 2 || !episode.isSingle) return false;
    const vandal = room.join({ isVandal: true, spectator: true, canHost: false, isHost: false });
    for (const transport of vandal.transports.values()) {
      const send = transport.send.bind(transport);
      transport.send = (data, target, options) => {
        send(vandal.isReady && room.dice.chance(0.5) ? tamper(episode, data) : data, target, options);
      };
    }
    episode.after(room.plan.hostTimeoutMs * 3, () => vandal.crash(true));
    return `${vandal.name} joins, and then sends damaged packets`;
  },

  impostor(episode) {
    const { dice, networks, clock, plan } = episode.room;
    const transport = dice.pick(networks).createTransport({ name: `impostor${Math.round(clock.now())}` });
    let allowance = 50;
    transport.onMessage((data, senderId) => {
      const others = transport.getPeerIds().filter((peerId) => peerId !== senderId);
      if (allowance-- > 0) transport.send(data, dice.pick(others) ?? []);
    });
    transport.connect().catch(() => {});
    episode.after(plan.hostTimeoutMs * 2, () => void transport.disconnect());
    return 'an impostor passes what each peer sends it to the others, as its own';
  },
};

function interruptServer(episode: Episode, stopIt: (server: Server) => void): boolean {
  const { server, live } = episode.room;
  if (!server?.isRunning) return false;
  episode.separate(live);
  stopIt(server);
  episode.after(episode.room.dice.next() * episode.room.plan.hostTimeoutMs * 3, () => server.start());
  return true;
}

/** Faults of a dedicated server, which always comes back. */
export const serverFaults: Record<string, Fault> = {
  'server restart': (episode) => interruptServer(episode, (server) => server.stop()) && 'the server restarts',
  'server crash': (episode) =>
    interruptServer(episode, (server) => server.crash(episode.room.dice.chance(0.5))) && 'the server crashes',
};
