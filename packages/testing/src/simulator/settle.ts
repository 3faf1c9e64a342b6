import { findDifference, show } from '../difference.ts';
import type { Episode } from './episode.ts';
import type { Peer } from './peer.ts';
import type { Room } from './room.ts';
import { Violation } from './violation.ts';

const LOOK_EVERY_MS = 100;
/** Host timeouts that a room has to come to rest in, once nothing is wrong and no grace period is running. */
const SETTLING_TIMEOUTS = 12;

/** The first reason why the room is not at rest. */
function findUnrest(room: Room): string | undefined {
  for (const { name, waitingFor, end } of room.peers) {
    for (const { what } of end === 'exile' ? [] : waitingFor) return `${name} has no answer to ${what}`;
  }
  const { live } = room;
  if (live.length === 0) return;
  const astray = live.find((peer) => peer.runtime.getStatus() !== 'playing');
  if (astray) return `${astray.name} is ${astray.runtime.getStatus()}`;
  const hosts = room.hosts;
  if (hosts.length !== 1) return `${hosts.length} peers host`;
  const [{ playerId: hostId, head }] = hosts;
  const everyone = live.map(({ playerId }) => playerId).sort();
  for (const { name, runtime } of live) {
    const connected = runtime.getPlayers().flatMap(({ id, connected, bot }) => (connected && !bot ? id : []));
    if (runtime.getHostId() !== hostId) return `${name} follows another host`;
    if (runtime.getState().head !== head) return `${name}'s history is not the host's`;
    if (connected.sort().join() !== everyone.join()) return `${name}'s connected players are not those in the room`;
  }
}

/** The first way in which a peer's state differs from what the host holds for it. */
function findDivergence(room: Room): string | undefined {
  const { game } = room;
  const [host] = room.hosts;
  // The host keeps numbers exactly, and the others to within half a step.
  const tolerance = Math.max(0, ...Object.values(game.sync?.precision ?? {})) * 0.501;
  for (const { name, runtime, playerId, options } of room.live) {
    const whole = host.wholeState.game;
    const expected = game.view ? game.view(whole, options.spectator ? null : playerId) : whole;
    const difference = findDifference(runtime.getState().game, expected, 'state', tolerance);
    if (difference) return `${difference.path} is ${show(difference.left)} on ${name}, not ${show(difference.right)}`;
  }
}

/**
 * Two matches behind a password that have been apart for longer than the grace never merge once each has two players,
 * since neither will be first to prove that it knows it. The players of the later one give up.
 */
function dismissRivalMatches({ room, outlastsGrace }: Episode): void {
  if (!room.plan.password || !outlastsGrace) return;
  const matchOf = ({ runtime }: Peer): string => room.ledger.get(runtime.getState().head).root;
  const seated = room.live.filter(({ isReady }) => isReady);
  const crowded = seated.filter((peer) => seated.some((other) => other !== peer && matchOf(other) === matchOf(peer)));
  for (const peer of crowded.filter((other) => matchOf(other) !== matchOf(crowded[0]))) {
    room.note(`${peer.name} gives up on a second match behind the password`);
    peer.end = 'destroy';
    peer.runtime.destroy();
  }
}

async function waitOut(room: Room, limitMs: number, findProblem: (room: Room) => string | undefined): Promise<void> {
  const deadline = room.clock.now() + limitMs;
  for (let problem = findProblem(room); problem; problem = findProblem(room)) {
    if (room.clock.now() > deadline) throw new Violation('Everyone converges', `after ${limitMs} ms, ${problem}.`);
    await room.run(LOOK_EVERY_MS);
  }
}

/** Waits until the room has one host, one history and no open question, and shows that it still confirms actions. */
export async function settle(episode: Episode): Promise<void> {
  const { room } = episode;
  const { hostTimeoutMs, reconnectGraceMs } = room.plan;
  // Where half of the room is gone for good, or the only heir is, the rest wait out the grace period.
  const mayWaitForGrace =
    !episode.majorityUntouched || episode.mayLoseAllHeirs || (room.game.view && episode.disturbed.size > 0);
  const limitMs = hostTimeoutMs * SETTLING_TIMEOUTS + (mayWaitForGrace ? reconnectGraceMs : 0);
  await waitOut(room, limitMs, () => {
    dismissRivalMatches(episode);
    return findUnrest(room);
  });
  // Those who lost every heir wait a grace period for one, and stay apart from an older host for as long.
  episode.outlastsGrace ||= episode.mayLoseAllHeirs && room.clock.now() - episode.startedAt > reconnectGraceMs;
  const players = room.live.filter(({ isPlayer }) => isPlayer);
  for (const peer of players) peer.mark();
  // With only spectators left, no answer shows when the grace has ended and confirmations flow again.
  if (mayWaitForGrace && players.length === 0 && room.live.length > 0) await room.run(reconnectGraceMs);
  // A host's state is ahead of its roster until its next frame, so the history must hold still for a moment.
  let lastHead: string | undefined;
  await waitOut(room, limitMs, () => {
    const headBefore = lastHead;
    lastHead = room.hosts[0]?.head;
    return findUnrest(room) ?? (lastHead === headBefore ? undefined : 'the history keeps changing');
  });
}

/** Stops the game's ticks, and waits until every peer shows just what the host holds for it. */
export async function converge(room: Room): Promise<void> {
  room.live.find((peer) => peer.isPlayer)?.mark({ pause: true });
  const limitMs = room.plan.hostTimeoutMs * SETTLING_TIMEOUTS;
  await waitOut(room, limitMs, () => findUnrest(room) ?? findDivergence(room));
}
