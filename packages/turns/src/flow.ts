import { BatonError } from '@batonkit/core';
import { contextFor, type Run, requirePhase } from './context.ts';
import { armTimer } from './deadlines.ts';
import { optionsOf, type PhaseOptions } from './definition.ts';
import { releaseEvents } from './held-events.ts';
import { chooseTurn, eligible } from './order.ts';
import { forgetHistory, type Outcome } from './state.ts';

/** Steps after which rules that never wait for a player are taken to be in a loop. */
const MAX_STEPS = 10_000;

/** Where play is between two moves. Each step does its work and names the next, or nothing to wait for a player. */
type Step = (run: Run, options: PhaseOptions<unknown>) => Step | undefined;

function phaseIsOver(run: Run, { endIf, order, rounds }: PhaseOptions<unknown>): boolean {
  const { table, requests } = run;
  if (table.phase === null) return false;
  const limit = rounds ?? (order === 'simultaneous' ? 1 : Infinity);
  return !!requests.endPhase || table.round > limit || !!endIf?.(table.game, contextFor(run));
}

const beginPhase: Step = (run, { onBegin }) => {
  run.table.round = 1;
  run.table.ledger.played = [];
  run.table.ledger.last = null;
  onBegin?.(run.table.game, contextFor(run));
  return beginTurn;
};

const beginTurn: Step = (run, options) => {
  const { table, core } = run;
  const { ledger } = table;
  if (phaseIsOver(run, options)) return endPhase;
  const { players, together, lost } = chooseTurn(table, options, contextFor(run));
  if (!together) ledger.last = players[0] ?? null;
  ledger.together = together;
  ledger.played = [...ledger.played, ...players];
  table.active = players.filter((id) => !lost.includes(id));
  ledger.began = [...table.active];
  if (players.length && !table.active.length) return endRound;

  const { timeLimitMs } = options;
  const limitMs =
    (typeof timeLimitMs === 'function' ? timeLimitMs(table.game, contextFor(run)) : timeLimitMs) ?? Infinity;
  table.endsAt = limitMs === Infinity ? null : core.now + Math.max(0, limitMs);
  // A timed phase with no one to move still takes its time, or its length would tell who is left.
  ledger.waiting = !players.length && table.endsAt !== null && table.phase !== null;
  if (!players.length && !ledger.waiting) return endPhase;
  table.turn++;
  ledger.beganAt = core.now;
  ledger.moves = {};
  for (const id of ledger.began) options.onTurnBegin?.(table.game, id, contextFor(run, id));
  return continueTurn;
};

const continueTurn: Step = (run, options) => {
  const { table, requests } = run;
  const { ledger } = table;
  if ((table.active.length || ledger.waiting) && !phaseIsOver(run, options)) return;
  const wasFinished = !table.active.length;
  table.active = [];
  ledger.waiting = false;
  forgetHistory(table);
  if (!ledger.began.length) requests.endPhase ??= { next: undefined };
  for (const id of ledger.began) {
    if (table.players.includes(id)) options.onTurnEnd?.(table.game, id, contextFor(run, id));
  }
  return wasFinished ? endRound : endPhase;
};

const endRound: Step = (run, options) => {
  const { table } = run;
  const { ledger } = table;
  if (!ledger.together && !eligible(table, options).every((id) => ledger.played.includes(id))) return beginTurn;
  options.onRoundEnd?.(table.game, contextFor(run));
  ledger.played = [];
  table.round++;
  return beginTurn;
};

const endPhase: Step = (run, { onEnd }) => {
  const { table, requests } = run;
  if (table.phase === null) requests.endGame = { winners: [], reason: 'stalemate' };
  else onEnd?.(table.game, contextFor(run));
  return choosePhase;
};

const choosePhase: Step = (run, { next }) => {
  const { rules, table, requests } = run;
  const names = Object.keys(rules.phases ?? {});
  const name =
    requests.endPhase?.next ??
    (typeof next === 'function' ? next(table.game, contextFor(run)) : next) ??
    names[(names.indexOf(table.phase as string) + 1) % names.length];
  requirePhase(rules, name);
  requests.endPhase = undefined;
  table.phase = name;
  return beginPhase;
};

/** The game's own verdict comes first. Failing that, the last player left has won. */
function findOutcome(run: Run, lastPlayerReason: string): Outcome | undefined {
  const { rules, table, requests } = run;
  if (!requests.endGame) {
    const context = contextFor(run);
    const outcome = rules.endIf?.(table.game, context);
    if (outcome) context.endGame(outcome);
    else if (table.players.length < Math.min(2, table.ledger.seats.length)) {
      context.endGame({ winners: table.players, reason: lastPlayerReason });
    }
  }
  return requests.endGame;
}

function finish(run: Run, outcome: Outcome): void {
  const { rules, table, core } = run;
  Object.assign(table, { status: 'over', outcome, active: [], phase: null, endsAt: null, ready: [] });
  forgetHistory(table);
  for (const id of new Set(outcome.winners)) if (Object.hasOwn(table.wins, id)) table.wins[id]++;
  if (!rules.lateJoin && rules.playAgain !== false) core.setLocked(false);
  rules.onGameOver?.(table.game, core.copy(outcome), contextFor(run));
  if (rules.playAgain !== false) return;
  // Nothing runs after the end.
  releaseEvents(run);
  core.end(outcome);
}

function play(run: Run, first: Step, lastPlayerReason = 'last-player'): void {
  const { rules, table } = run;
  let step: Step | undefined = first;
  for (let count = 0; step && table.status === 'playing'; count++) {
    if (count > MAX_STEPS) {
      throw new BatonError('invalid-game', `Play goes round without waiting for anyone, in phase ${table.phase}.`);
    }
    const outcome = findOutcome(run, lastPlayerReason);
    if (outcome) finish(run, outcome);
    else step = step(run, optionsOf(rules, table.phase));
  }
  armTimer(run);
}

/** Plays from the start of a game until a player has to move. */
export function beginPlay(run: Run): void {
  play(run, beginPhase);
}

/** Plays on, after game code has run, until a player has to move or the game is over. */
export function advance(run: Run, lastPlayerReason?: string): void {
  play(run, continueTurn, lastPlayerReason);
}
