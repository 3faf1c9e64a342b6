import { step } from '../../../core/src/election/machine.ts';
import { answersOf, isMajority } from '../../../core/src/election/policy.ts';
import {
  createElection,
  type Election,
  type ElectionEvent,
  type Facts,
  standingOf,
  type Timer,
} from '../../../core/src/election/state.ts';
import { blankFacts } from './blank.ts';

/** A copy of the match. A command is one letter of its log. */
export interface Copy {
  epoch: number;
  log: string;
  isFirm: boolean;
  /** As in a roster, only `epoch` is kept up while the copy is firm. */
  mark: { epoch: number; applied: number; confirmed: number };
}

/** One peer: the real machine, and just enough of a host and a follower to give it facts. */
export interface Peer {
  id: string;
  isUp: boolean;
  election: Election;
  copy: Copy;
  /** On a host: each attached follower, the commands that it has acknowledged, and the epoch that it has accepted. */
  followers: Record<string, { acked: number; epoch: number; suspectsHost: boolean }>;
  /** On a host: the commands that a second peer is known to have. */
  safe: number;
  /** Whether its host has its Attach, and a Handover that is on its way to it. */
  hasAttached: boolean;
  handover: string;
}

/** A room whose members do not change. */
export interface World {
  peers: Peer[];
  /** What is left of each bound. */
  timeouts: number;
  commands: number;
  crashes: number;
  /** The longest log that a majority has acknowledged, with the epoch in which it did. */
  committed: { epoch: number; log: string };
  /** The host of each epoch that a majority has accepted. */
  leaders: Record<number, string>;
}

/** A room at rest under its first peer. */
export function createWorld(size: number, bounds: Pick<World, 'timeouts' | 'commands' | 'crashes'>): World {
  const ids = [...'abcd'.slice(0, size)];
  const attached = ids.slice(1).map((id) => [id, { acked: 0, epoch: 1, suspectsHost: false }]);
  const peers = ids.map((id) => ({
    id,
    isUp: true,
    election: createElection(id === 'a' ? 'hosting' : 'following', 1, 'a'),
    copy: { epoch: 1, log: '', isFirm: true, mark: { epoch: 1, applied: 0, confirmed: 0 } },
    followers: id === 'a' ? Object.fromEntries(attached) : {},
    safe: 0,
    hasAttached: true,
    handover: '',
  }));
  return { peers, ...bounds, committed: { epoch: 1, log: '' }, leaders: { 1: 'a' } };
}

/** Whether a peer is a running host. */
export const hosts = (peer: Peer): boolean => peer.isUp && peer.election.role === 'hosting';

function markOf(peer: Peer): Copy['mark'] {
  const { isFirm, mark, log } = peer.copy;
  return isFirm ? { epoch: mark.epoch, applied: log.length, confirmed: hosts(peer) ? peer.safe : log.length } : mark;
}

function factsOf(world: World, peer: Peer): Facts {
  const facts = blankFacts(
    peer.id,
    world.peers.map(({ id }) => id),
  );
  const { epoch: firmEpoch, applied: firmApplied, confirmed: firmConfirmed } = markOf(peer);
  const frame = peer.copy.log.length;
  Object.assign(facts.profile, { firmEpoch, firmApplied, firmConfirmed, frame });
  facts.profile.confirmed = hosts(peer) ? peer.safe : frame;
  facts.epoch = peer.copy.epoch;
  if (hosts(peer)) facts.strangers = facts.peers.filter((id) => !peer.followers[id]);
  return facts;
}

/** What `Confirmations` does on a real host. Throws if an invariant breaks. */
export function review(world: World, host: Peer): void {
  const { copy } = host;
  const members = world.peers.length;
  const followers = Object.values(host.followers).filter(({ suspectsHost }) => !suspectsHost);
  const answers = answersOf({ members, present: followers.length + 1, stopped: 0, relay: undefined });
  if (answers !== 'firm') copy.mark = markOf(host);
  copy.isFirm = answers === 'firm';
  const acks = Object.values(host.followers).map(({ acked }) => acked);
  if (answers !== 'held') host.safe = Math.max(host.safe, acks.length ? Math.max(...acks) : copy.log.length);

  const accepted = followers.filter(({ epoch }) => epoch === copy.epoch);
  if (!isMajority(accepted.length + 1, members)) return;
  copy.mark = { epoch: copy.epoch, applied: 0, confirmed: 0 };
  world.leaders[copy.epoch] ??= host.id;
  if (world.leaders[copy.epoch] !== host.id) throw new Error(`Two hosts have had a majority in epoch ${copy.epoch}.`);
  const { committed } = world;
  if (copy.epoch < committed.epoch) return;
  if (!copy.log.startsWith(committed.log)) throw new Error(`${host.id} has a majority, and lacks "${committed.log}".`);
  const counts = [copy.log.length, ...accepted.map(({ acked }) => acked)].sort((x, y) => y - x);
  const log = copy.log.slice(0, counts[Math.floor(members / 2)]);
  if (log.length > committed.log.length) world.committed = { epoch: copy.epoch, log };
}

/** Gives a peer's machine one event, and carries out what it decides. */
export function dispatch(world: World, peer: Peer, event: ElectionEvent): void {
  const wasHost = hosts(peer);
  for (const effect of step(peer.election, factsOf(world, peer), event)) {
    if (effect.type === 'end') throw new Error(`${peer.id} ended the match.`);
    if (effect.type !== 'follow' && effect.type !== 'host') continue;
    if (effect.type === 'follow' && wasHost) {
      for (const other of world.peers) if (peer.followers[other.id]) other.handover = `${peer.id}${effect.peer}`;
    }
    Object.assign(peer, { followers: {}, hasAttached: false, safe: peer.copy.log.length });
    if (effect.type === 'follow') continue;
    peer.copy.epoch = peer.election.epoch;
    review(world, peer);
    dispatch(world, peer, { type: 'poll' });
  }
}

/** Fires timers, for as long as the peer is still waiting for the same host. */
export function fire(world: World, peer: Peer, ...timers: Timer[]): void {
  const running = peer.election.timers;
  for (const timer of timers) if (peer.election.timers === running) dispatch(world, peer, { type: 'timer', timer });
}

/** `listener` learns where `speaker` stands now. It may act on that much later, when it is no longer so. */
export function tell(world: World, speaker: Peer, listener: Peer): void {
  const standing = standingOf(speaker.election, factsOf(world, speaker), listener.id);
  dispatch(world, listener, { type: 'word', standing, isAnswer: listener.election.asked.has(speaker.id) });
  const follower = listener.followers[speaker.id];
  if (!follower) return;
  follower.suspectsHost = standing.role === 'lost';
  if (!follower.suspectsHost && standing.host !== listener.id) drop(world, listener, speaker);
  else review(world, listener);
}

/** A host gives up on a follower. */
export function drop(world: World, host: Peer, follower: Peer): void {
  delete host.followers[follower.id];
  if (follower.election.host === host.id) follower.hasAttached = false;
  review(world, host);
  dispatch(world, host, { type: 'poll' });
}

/** A host takes a follower's Attach. */
export function attach(world: World, host: Peer, follower: Peer): void {
  host.copy.epoch = Math.max(host.copy.epoch, follower.election.epoch);
  host.followers[follower.id] = { acked: 0, epoch: host.copy.epoch, suspectsHost: false };
  follower.hasAttached = true;
  review(world, host);
  dispatch(world, host, { type: 'poll' });
}

/** A follower takes its host's newest frame, and the host has its acknowledgement. */
export function deliver(world: World, host: Peer, follower: Peer): void {
  follower.copy = structuredClone(host.copy);
  dispatch(world, follower, { type: 'heard' });
  host.followers[follower.id] = { acked: host.copy.log.length, epoch: host.copy.epoch, suspectsHost: false };
  review(world, host);
}
