import { BatonError } from '@batonkit/core';
import { REPORT_ACTION, WAKE_ACTION } from './deadlines.ts';
import { type AnyRules, playerRange, type TurnOptions } from './definition.ts';

const GAME_KEYS =
  'version players start seating lateJoin playAgain undo skipAwayAfterMs turn endIf onStart onLeave onGameOver onJoin ' +
  'bot standbys migrate params metadata events setup moves phases view';
const TURN_KEYS = 'order skip maxMoves minMoves timeLimitMs onTurnBegin onTurnEnd onTimeout onRoundEnd';
const PHASE_KEYS = `${TURN_KEYS} moves rounds endIf next secret onBegin onEnd`;
const MOVE_KEYS = 'input predict free anyTime undoable apply';
const OWN_ACTIONS = ['start', 'ready', 'playAgain', 'endTurn', 'undo', 'resign', 'addBot', 'removeBot', WAKE_ACTION];

function check(valid: unknown, field: string, wanted: string): void {
  if (!valid) throw new BatonError('invalid-game', `The game's ${field} must be ${wanted}.`);
}

/** No one would wait for an async hook, and its failure would end a server's process. */
function checkSynchronous(option: unknown, field: string): void {
  const isAsync = Object.prototype.toString.call(option) === '[object AsyncFunction]';
  check(!isAsync, field, 'synchronous. Ask a server for slow work with context.effect');
}

function checkKeys(value: object, known: string, where: string): void {
  for (const [key, option] of Object.entries(value)) checkSynchronous(option, `${key} in ${where}`);
  const names = known.split(' ');
  const unknown = Object.keys(value).find((key) => !names.includes(key));
  if (unknown === undefined) return;
  throw new BatonError('invalid-game', `${where} has no option "${unknown}". It takes ${names.join(', ')}.`);
}

function checkChoice(value: unknown, choices: string[], field: string): void {
  check(value === undefined || choices.includes(value as string), field, `one of ${choices.join(', ')}`);
}

function checkTurn({ order, maxMoves = 1, minMoves = 0, timeLimitMs = 1 }: TurnOptions<unknown>, path: string): void {
  if (typeof order !== 'function') {
    checkChoice(order, ['round-robin', 'reversed', 'simultaneous', 'nobody'], `${path}.order`);
  }
  check(maxMoves >= 1, `${path}.maxMoves`, 'at least 1');
  check(minMoves >= 0, `${path}.minMoves`, 'at least 0');
  check(typeof timeLimitMs === 'function' || timeLimitMs > 0, `${path}.timeLimitMs`, 'above 0, or a function');
}

/** Throws `invalid-game` for rules that cannot be played, and for any option that is misspelt. */
export function checkRules(rules: AnyRules): void {
  const { setup, moves, turn = {}, phases = {}, start, seating, skipAwayAfterMs = 0 } = rules;
  const { min, max } = playerRange(rules);
  checkKeys(rules, GAME_KEYS, 'defineTurnGame');
  check(typeof setup === 'function', 'setup', 'a function');
  check(moves && typeof moves === 'object', 'moves', 'an object');
  if (typeof rules.players === 'object') checkKeys(rules.players, 'min max', 'players');
  check(min >= 1 && min <= max, 'players', 'at least 1, with min at most max');
  checkChoice(start, ['full', 'owner', 'ready'], 'start');
  check(start !== 'full' || max < Infinity, 'players', "given a max, for start: 'full'");
  checkChoice(seating, ['rotate', 'fixed', 'random'], 'seating');
  check(skipAwayAfterMs >= 0, 'skipAwayAfterMs', 'at least 0');
  for (const [name, move] of Object.entries(moves)) {
    check(
      ![...OWN_ACTIONS, REPORT_ACTION].includes(name),
      `move "${name}"`,
      'renamed: every game in turns has an action of that name',
    );
    check(typeof move?.apply === 'function', `move "${name}"`, 'a function, or an object with apply');
    checkSynchronous(move, `move "${name}"`);
    if (typeof move === 'object') checkKeys(move, MOVE_KEYS, `moves.${name}`);
  }
  checkKeys(turn, TURN_KEYS, 'turn');
  checkTurn(turn, 'turn');
  for (const [name, phase] of Object.entries(phases)) {
    const path = `phases.${name}`;
    const { next, rounds = 1, secret } = phase;
    checkKeys(phase, PHASE_KEYS, path);
    checkTurn(phase, path);
    check(rounds >= 1, `${path}.rounds`, 'at least 1');
    if (typeof next !== 'function') checkChoice(next, Object.keys(phases), `${path}.next`);
    for (const move of phase.moves ?? []) checkChoice(move, Object.keys(moves), `${path}.moves`);
    check(!secret || rules.view, 'view', `set, since ${path} is secret`);
  }
}
