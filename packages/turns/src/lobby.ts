import type { PlayerId } from '@batonkit/core';
import { contextFor, type PlayerRun, type Run } from './context.ts';
import { type AnyRules, playerRange } from './definition.ts';
import { beginPlay } from './flow.ts';
import { createTable, without } from './state.ts';

/** What starts the first game: the `start` option, or its default. */
export function startMode({ start, players }: AnyRules): NonNullable<AnyRules['start']> {
  return start ?? (typeof players === 'number' ? 'full' : 'owner');
}

/** Those who would be dealt in now. A player who is away sits the game out, and so holds no one up. */
function present({ core }: Run): PlayerId[] {
  return core.players.filter((id) => core.getPlayer(id)?.connected);
}

function startGame(run: Run): void {
  const { rules, table, core } = run;
  const { games, awayAt, events, timer } = table.ledger;
  const { seating = 'rotate' } = rules;
  const seated = seating === 'random' ? core.random.shuffle(present(run)) : present(run);
  const first = seating === 'rotate' ? games % seated.length : 0;
  const players = [...seated.slice(first), ...seated.slice(0, first)];
  const previous = table.status === 'over' ? core.copy(table.game) : undefined;
  const fresh = createTable();
  Object.assign(table, {
    ...fresh,
    status: 'playing',
    // The copy keeps games from sharing whatever constants `setup` returned.
    game: core.copy(rules.setup({ players: [...players], random: core.random, params: core.params })),
    players,
    phase: Object.keys(rules.phases ?? {})[0] ?? null,
    wins: table.wins,
    ledger: { ...fresh.ledger, games: games + 1, seats: [...players], awayAt, events, timer },
  });
  if (!rules.lateJoin) core.setLocked(true);
  const started = { ...run, requests: {} };
  rules.onStart?.(table.game, contextFor(started), previous);
  beginPlay(started);
}

/** Starts a game if the seats are full, or everyone here is ready, whichever the rules wait for. */
export function startIfDue(run: Run): void {
  const { rules, table, core } = run;
  if (table.status === 'playing' || (table.status === 'over' && rules.playAgain === false)) return;
  const mode = startMode(rules);
  const { min, max } = playerRange(rules);
  const players = present(run);
  const people = players.filter((id) => !core.getPlayer(id)?.bot);
  const allReady = people.every((id) => table.ready.includes(id));
  const agreed = table.status === 'over' || mode === 'ready' ? allReady : mode === 'full' && players.length >= max;
  if (agreed && people.length && players.length >= min) startGame(run);
}

/** Refuses an action that belongs between games. */
export function requireBetweenGames({ table, core }: PlayerRun): void {
  if (table.status === 'playing') core.reject('The game has begun.');
}

/** The owner's `start` action. */
export function start(run: PlayerRun): void {
  const { rules, core } = run;
  const { min } = playerRange(rules);
  requireBetweenGames(run);
  if (startMode(rules) === 'ready') core.reject('The game starts when everyone is ready.');
  if (present(run).length < min) core.reject(`It takes ${min} to play.`);
  startGame(run);
}

/** Notes whether a player is ready for the next game. */
export function setReady(run: PlayerRun, isReady: boolean): void {
  const { table, core } = run;
  requireBetweenGames(run);
  table.ready = [...without(table.ready, core.playerId), ...(isReady ? [core.playerId] : [])];
  startIfDue(run);
}
