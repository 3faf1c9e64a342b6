import { type Action, type ActionContext, type Context, defineGame, type PlayerId } from '@batonkit/core';
import { type PlayerRun, type Run, requirePhase } from './context.ts';
import { armTimer, expireTurns, REPORT_ACTION, WAKE_ACTION } from './deadlines.ts';
import { type AnyRules, type MoveDefinition, optionsOf, playerRange } from './definition.ts';
import { advance } from './flow.ts';
import { holdEvents, releaseEvents } from './held-events.ts';
import { requireBetweenGames, setReady, start, startIfDue, startMode } from './lobby.ts';
import { endTurn, makeMove, resign, undo, withdraw } from './moves.ts';
import { createTable, forgetHistory, type Table, without } from './state.ts';

function runOf<Core extends Context>(rules: AnyRules, table: Table, core: Core): Run & { core: Core } {
  return { rules, table, core, requests: {} };
}

function actionsOf(rules: AnyRules): Record<string, Action<Table>> {
  const action = (apply: (run: PlayerRun, input: unknown) => unknown, guards?: object): Action<Table> => ({
    ...guards,
    apply: (table: Table, core: ActionContext, input: unknown) => apply(runOf(rules, table, core), input),
  });
  const moves = Object.entries(rules.moves).map(([name, given]) => {
    const move: MoveDefinition<unknown> =
      typeof given === 'function' ? { apply: (state, context) => given(state, context) } : given;
    const { input, predict } = move;
    return [name, action((run, checked) => makeMove(holdEvents(run), name, move, checked), { input, predict })];
  });
  const addBot = (run: PlayerRun, metadata: unknown): PlayerId => {
    requireBetweenGames(run);
    if (run.core.players.length >= playerRange(rules).max) run.core.reject('Every seat is taken.');
    return run.core.addBot(metadata);
  };
  const removeBot = (run: PlayerRun, playerId: unknown): void => {
    requireBetweenGames(run);
    if (typeof playerId !== 'string' || !run.core.getPlayer(playerId)?.bot) run.core.reject('That is not a bot.');
    else run.core.removeBot(playerId);
  };
  const wake = (run: Run): void => {
    releaseEvents(run);
    expireTurns(run);
    advance(run);
  };
  const report = (_: Run, message: unknown): never => {
    throw new Error(`${message}`);
  };
  return {
    ...Object.fromEntries(moves),
    start: action(start, { ownerOnly: true }),
    ready: action((run, isReady) => setReady(run, isReady !== false)),
    playAgain: action((run) => setReady(run, true)),
    endTurn: action((run) => endTurn(holdEvents(run))),
    undo: action(undo),
    resign: action(resign),
    [WAKE_ACTION]: action(wake, { hostOnly: true }),
    [REPORT_ACTION]: action(report, { hostOnly: true }),
    ...(rules.bot && {
      addBot: action(addBot, { ownerOnly: true }),
      removeBot: action(removeBot, { ownerOnly: true }),
    }),
  };
}

/** Each field is named, so that nothing new in the table is sent by mistake. */
function viewOf(rules: AnyRules, table: Table, playerId: PlayerId | null): Omit<Table, 'ledger'> {
  const { status, outcome, players, phase, turn, round, endsAt, ready, wins } = table;
  const viewer = playerId !== null && table.ledger.seats.includes(playerId) ? playerId : null;
  const game = status === 'lobby' ? null : rules.view?.(table.game, viewer, { status, phase });
  const active = optionsOf(rules, phase).secret ? table.active.filter((id) => id === viewer) : table.active;
  const canUndo = table.canUndo && active[0] === viewer;
  return { status, game, outcome, players, active, phase, turn, round, endsAt, canUndo, ready, wins };
}

/** Turns the rules of a game in turns into a game of core's. */
export function compile(rules: AnyRules): unknown {
  const { version, standbys, params, metadata, events, view, bot, migrate } = rules;
  const { max } = playerRange(rules);
  return defineGame<Table, unknown, Record<string, unknown>, unknown, Omit<Table, 'ledger'>>({
    version,
    standbys,
    params,
    metadata,
    events,
    maxPlayers: max === Infinity ? undefined : max,
    setup: createTable,
    actions: actionsOf(rules),
    view: view && ((table, playerId) => viewOf(rules, table, playerId)),
    onPlayerJoin(table, playerId, core) {
      rules.onJoin?.(playerId, core);
      table.wins[playerId] = 0;
      // A game that starts when it is full does not make a newcomer ask to play again.
      if (table.status === 'over' && startMode(rules) === 'full') table.ready.push(playerId);
      startIfDue(runOf(rules, table, core));
    },
    onPlayerLeave(table, playerId, core) {
      const run = runOf(rules, table, core);
      delete table.wins[playerId];
      delete table.ledger.awayAt[playerId];
      table.ready = without(table.ready, playerId);
      withdraw(run, playerId);
      startIfDue(run);
    },
    onPlayerDrop(table, playerId, core) {
      table.ledger.awayAt[playerId] = core.now;
      armTimer(runOf(rules, table, core));
    },
    onPlayerReturn(table, playerId, core) {
      const run = runOf(rules, table, core);
      delete table.ledger.awayAt[playerId];
      armTimer(run);
      startIfDue(run);
    },
    bot:
      bot &&
      ((player) => {
        if (player.state.active.includes(player.id)) bot(player as never);
      }),
    migrate:
      migrate &&
      ((stored, fromVersion) => {
        const table = stored as Table;
        forgetHistory(table);
        if (table.phase !== null) requirePhase(rules, table.phase);
        if (table.status !== 'lobby') table.game = migrate(table.game, fromVersion) ?? requireState();
        return table;
      }),
  });
}

function requireState(): never {
  throw new Error('it returned nothing');
}
