import type { BatonError, Bot, GameDefinition, PlayerId, Schema } from '@batonkit/core';
import {
  type AnyGame,
  BOT_INTERVAL_MS,
  checkMetadata,
  cloneValue,
  createSeat,
  type Match,
  type MatchRecord,
  tickMsOf,
} from '@batonkit/core/internal';
import { Dice } from '../dice.ts';
import { RollbackMatch } from './rollback-match.ts';

/** How `checkDeterminism` plays a game. */
export interface DeterminismOptions<Input, Actions, View> {
  /** Called for each player before each tick. Without it the players do nothing. */
  play?(bot: Bot<View, Input, Actions>): void;
  /** Default: the game's `minPlayers`, or 2 if there is room. */
  players?: number;
  /** The match's parameters. */
  params?: unknown;
  /** The metadata of each player, from 0. */
  metadata?(index: number): unknown;
  /** Default 300. */
  ticks?: number;
  /** How many ticks are run again after each one. Default 8. */
  rollbackTicks?: number;
  /**
   * With `local`: how far a fraction may be off, one tick after `local` was rebuilt from the state. Engines keep
   * caches, so by default a fraction counts only if its movement is lost. 0 asks for the very same numbers.
   */
  localTolerance?: number;
  /** Default 1. */
  seed?: number;
}

type Validation = { value?: unknown; issues?: unknown };

/** Runs a Standard Schema, if there is one. */
function validate(schema: Schema<unknown> | undefined, value: unknown): Validation {
  return schema ? (schema['~standard'] as { validate(value: unknown): Validation }).validate(value) : { value };
}

/** Seats a player. A refusal is part of the game, so it is an outcome to compare, not a failure. */
function join(match: Match, id: PlayerId, metadata: unknown): string | undefined {
  try {
    match.join(id, { ...createSeat(id, 0), metadata: cloneValue(metadata) });
  } catch (error) {
    return (error as BatonError).message;
  }
}

/** Has a player drop or return. */
function setConnected(match: Match, { roster }: MatchRecord, id: PlayerId, connected: boolean): void {
  roster.seats[id].connected = connected;
  match.reportPresence();
}

/**
 * Plays a game with no network, rolls it back on every tick, and throws `not-deterministic` naming the first path
 * that comes out differently. It catches `Math.random`, `Date.now` and state kept outside the state.
 */
export function checkDeterminism<State, Input, Actions, View>(
  definition: GameDefinition<State, Input, Actions, View>,
  options: DeterminismOptions<Input, Actions, View> = {},
): void {
  const { seed = 1, params, localTolerance = Infinity } = options;
  const checked = new RollbackMatch(definition as AnyGame, seed, params, localTolerance);
  try {
    playThrough(checked, options);
  } finally {
    checked.close();
  }
}

function playThrough<Input, Actions, View>(
  checked: RollbackMatch,
  options: DeterminismOptions<Input, Actions, View>,
): void {
  const { game, record } = checked;
  const { minPlayers = 1, maxPlayers = Infinity } = game;
  const { players = Math.max(minPlayers, Math.min(2, maxPlayers)), ticks = 300, rollbackTicks = 8, seed = 1 } = options;
  const random = new Dice(seed);
  const ids = Array.from({ length: players }, (_, index) => `player${index + 1}`);
  const inputs: Record<PlayerId, unknown> = {};
  record.roster.host = ids[0];

  const seated = (): PlayerId[] => ids.filter((id) => record.roster.seats[id]);
  const botFor = (id: PlayerId, tick: number): Bot<View, Input, Actions> => {
    let seen: unknown;
    return {
      id,
      random,
      get state() {
        // A copy, as on a real host, so that a bot that sorts its hand does not change the match.
        seen ??= cloneValue(game.view ? game.view(record.state, id) : record.state);
        return seen as View;
      },
      submitAction(name, input) {
        const given = cloneValue(input);
        const cause = `${id}/${commands++}`;
        checked.perform(`the action "${name}"`, tick, (match) => match.act(id, name, cloneValue(given), cause));
        seen = undefined;
      },
      setInput(input) {
        const { value, issues } = validate(game.input, cloneValue(input));
        // As on a real host, an input that the schema refuses never reaches `tick`.
        if (!issues) inputs[id] = value;
      },
    };
  };
  const ticksPerBotMove = Math.ceil(BOT_INTERVAL_MS / tickMsOf(game));
  let commands = 0;

  for (const [index, id] of ids.entries()) {
    const metadata = checkMetadata(checked.rules, options.metadata?.(index));
    checked.perform('onPlayerJoin', 1, (match) => join(match, id, metadata));
  }
  for (let tick = 1; tick <= ticks; tick++) {
    for (const id of seated()) options.play?.(botFor(id, tick));
    for (const id of tick % ticksPerBotMove ? [] : Object.keys(record.roster.seats)) {
      if (record.roster.seats[id]?.bot && !record.roster.ended)
        game.bot?.(botFor(id, tick) as Bot<never, never, never>);
    }
    for (const id in inputs) if (!record.roster.seats[id]) delete inputs[id];
    const dropping = tick === Math.ceil(ticks / 2) && seated().at(-1);
    if (dropping) {
      checked.perform('onPlayerDrop', tick, (match, copy) => setConnected(match, copy, dropping, false));
      checked.perform('onPlayerReturn', tick, (match, copy) => setConnected(match, copy, dropping, true));
    }
    checked.perform('a scheduled action', tick, (match, copy) => {
      copy.now = Math.round(tick * tickMsOf(game));
      match.runTimers();
    });
    const held = { ...inputs };
    if (record.roster.started) checked.perform('tick', tick, (match) => match.step(cloneValue(held)));
    checked.rollBack(tick + 1 - Math.max(1, rollbackTicks));
  }
  const leaving = seated().toReversed();
  for (const id of leaving) checked.perform('onPlayerLeave', ticks + 1, (match) => match.leave(id));
  if (leaving.length > 0) checked.rollBack(ticks + 1);
}
