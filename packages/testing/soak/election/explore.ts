import { hash } from 'node:crypto';
import {
  attach,
  createWorld,
  deliver,
  dispatch,
  drop,
  fire,
  hosts,
  type Peer,
  review,
  tell,
  type World,
} from './world.ts';

/** How far a room is explored. */
export interface Bounds {
  size: number;
  /** Timeouts that fire though nothing is wrong. Those that are due, because a peer is gone, are not counted. */
  timeouts: number;
  commands: number;
  crashes: number;
}

/** One thing that can happen next. It is given the peers that it names, from its own copy of the world. */
interface Move {
  name: string;
  ids: string[];
  cost?: 'timeouts' | 'commands' | 'crashes';
  run(world: World, one: Peer, other: Peer): void;
}

function* movesOf(world: World, peer: Peer): Generator<Move> {
  const { id, election, followers } = peer;
  const { role, asked, timers } = election;
  const host = world.peers.find((other) => other.id === election.host) as Peer;
  const unless = (isDue: boolean): Move['cost'] => (isDue ? undefined : 'timeouts');
  yield { name: 'crashes', ids: [id], cost: 'crashes', run: (_, one) => Object.assign(one, { isUp: false }) };
  for (const other of world.peers.filter((one) => one !== peer)) {
    const ids = [id, other.id];
    const isHeard = asked.has(other.id) || (role === 'hosting' && (hosts(other) || followers[other.id]));
    if (other.isUp && isHeard) yield { name: 'hears', ids, run: (w, one, speaker) => tell(w, speaker, one) };
    if (asked.has(other.id) && asked.get(other.id) !== 'silent') {
      const run: Move['run'] = (w, one) => dispatch(w, one, { type: 'silence', peer: other.id });
      yield { name: 'gives up asking', ids, cost: unless(!other.isUp), run };
    }
    if (followers[other.id])
      yield { name: 'drops', ids, cost: unless(!other.isUp || other.election.host !== id), run: drop };
  }
  if (role === 'hosting') {
    const run: Move['run'] = (w, one) => {
      one.copy.log += w.commands;
      review(w, one);
    };
    yield { name: 'applies a command', ids: [id], cost: 'commands', run };
    return;
  }
  if (peer.handover) {
    const run: Move['run'] = (w, one) => {
      const [from, successor] = one.handover;
      one.handover = '';
      if (one.election.host === from && successor !== id) dispatch(w, one, { type: 'handover', successor });
    };
    yield { name: 'is told of a successor', ids: [id], run };
  }
  const ids = [id, host.id];
  if (hosts(host) && !timers.has('timeout')) {
    if (peer.hasAttached && host.followers[id])
      yield { name: 'has a frame from', ids, run: (w, one, to) => deliver(w, to, one) };
    else if (role === 'following') yield { name: 'attaches to', ids, run: (w, one, to) => attach(w, to, one) };
  }
  const cost = unless(!hosts(host) || role === 'lost');
  if (role === 'following') yield { name: 'suspects', ids, cost, run: (w, one) => fire(w, one, 'quiet', 'suspect') };
  else if (!timers.has('timeout')) yield { name: 'times out', ids, cost, run: (w, one) => fire(w, one, 'timeout') };
}

/** The long timers fire at any moment for the price of a timeout, and for nothing when all else has stopped. */
function* longWaits({ peers }: World): Generator<Move> {
  for (const { id, isUp, election } of peers) {
    if (!isUp || !(election.role === 'lost' || election.contest)) continue;
    yield { name: 'runs out of patience', ids: [id], run: (w, one) => fire(w, one, 'patience') };
  }
}

function* graces({ peers }: World): Generator<Move> {
  for (const { id, isUp, election } of peers) {
    if (isUp && election.role === 'lost')
      yield { name: 'outlasts the grace', ids: [id], run: (w, one) => fire(w, one, 'grace') };
  }
}

function copyOf(world: World): World {
  const peers = world.peers.map((peer) => {
    const { election, copy, followers } = peer;
    const { asked, timers, passedOver, contest } = election;
    return {
      ...peer,
      election: {
        ...election,
        asked: new Map(asked),
        timers: new Set(timers),
        passedOver: new Set(passedOver),
        contest: contest && { ...contest },
      },
      copy: { ...copy },
      followers: Object.fromEntries(Object.entries(followers).map(([id, follower]) => [id, { ...follower }])),
    };
  });
  return { ...world, peers, leaders: { ...world.leaders } };
}

function keyOf({ peers, timeouts, commands, crashes, committed }: World): string {
  const parts = peers.map(({ isUp, election, copy, followers, safe, hasAttached, handover }) => {
    if (!isUp) return '';
    const { role, epoch, host, asked, timers, favourite, passedOver, contest } = election;
    const answers = [...asked].map(([id, entry]) => id + (typeof entry === 'string' ? entry : Object.values(entry)));
    const sets = [answers, [...timers], [...passedOver], Object.entries(followers).map((one) => JSON.stringify(one))];
    return [
      role,
      epoch,
      host,
      favourite,
      safe,
      hasAttached,
      handover,
      JSON.stringify([copy, contest]),
      ...sets.map((set) => set.sort()),
    ];
  });
  return hash(
    'sha1',
    [parts.join('|'), timeouts, commands, crashes, committed.epoch, committed.log].join('|'),
    'base64',
  );
}

/** Throws unless everyone who is up has one host's log, and that holds all that a surviving majority acknowledged. */
function checkAtRest({ peers, committed }: World): void {
  const up = peers.filter(({ isUp }) => isUp);
  const [host, ...rivals] = up.filter(hosts);
  if (!host || rivals.length) throw new Error(`The room has come to rest with ${up.filter(hosts).length} hosts.`);
  const astray = up.find((peer) => peer !== host && (!host.followers[peer.id] || peer.copy.log !== host.copy.log));
  if (astray) throw new Error(`The room has come to rest without ${astray.id}.`);
  if (!host.copy.log.startsWith(committed.log)) throw new Error(`The room has lost "${committed.log}".`);
}

/**
 * Tries every order of every event within the bounds, on the real machine, and returns how many states there were.
 * Throws, with the moves that led there, if an invariant breaks or the room comes to rest in any but a good state.
 * Throws too if there is a state from which it cannot come to rest at all.
 */
export function explore({ size, ...bounds }: Bounds): number {
  /** For each state, those that lead to it with no further fault. */
  const sources = new Map<string, string[]>();
  const atRest: string[] = [];
  const trail: string[] = [];
  const visit = (world: World, key: string): void => {
    /** Returns whether any of the moves that cost nothing changed anything. */
    const tryAll = (moves: Iterable<Move>): boolean => {
      let isMoving = false;
      for (const { name, ids, cost, run } of moves) {
        if (cost && !world[cost]) continue;
        const next = copyOf(world);
        const [one, other] = ids.map((id) => next.peers.find((peer) => peer.id === id) as Peer);
        if (cost) next[cost]--;
        trail.push([ids[0], name, ids[1]].join(' ').trim());
        run(next, one, other);
        const nextKey = keyOf(next);
        isMoving ||= !cost && nextKey !== key;
        const isNew = !sources.has(nextKey);
        if (isNew) sources.set(nextKey, []);
        if (!cost) sources.get(nextKey)?.push(key);
        if (isNew) visit(next, nextKey);
        trail.pop();
      }
      return isMoving;
    };
    const isMoving = tryAll(world.peers.flatMap((peer) => (peer.isUp ? [...movesOf(world, peer)] : [])));
    if (isMoving) tryAll([...longWaits(world)].map((move) => ({ ...move, cost: 'timeouts' })));
    else if (!tryAll(longWaits(world)) && !tryAll(graces(world))) {
      checkAtRest(world);
      atRest.push(key);
    }
  };
  const start = createWorld(size, bounds);
  sources.set(keyOf(start), []);
  try {
    visit(start, keyOf(start));
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${trail.slice(0, 200).join('\n')}`, { cause: error });
  }
  const canRest = new Set(atRest);
  for (const key of canRest) for (const source of sources.get(key) ?? []) canRest.add(source);
  if (canRest.size < sources.size)
    throw new Error(`From ${sources.size - canRest.size} states the room can never rest.`);
  return sources.size;
}
