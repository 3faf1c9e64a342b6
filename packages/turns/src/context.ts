import { type ActionContext, BatonError, type Context, type PlayerId } from '@batonkit/core';
import { type AnyRules, optionsOf, type TurnContext } from './definition.ts';
import { requirePlayer, upcoming } from './order.ts';
import { type Outcome, type Table, without } from './state.ts';

/** What game code has asked to happen once it returns. */
export interface Requests {
  endPhase?: { next: string | undefined };
  endGame?: Outcome;
}

/** What the turn logic works with during one of core's actions or hooks. */
export interface Run {
  readonly rules: AnyRules;
  readonly table: Table;
  readonly core: Context;
  readonly requests: Requests;
  /** Set by `holdEvents`, which replaces `core`: the original context, whose `emit` really sends. */
  readonly releaseWith?: Context;
}

/** A run that a player's action began. */
export type PlayerRun = Run & { readonly core: ActionContext };

/** `base` with more members. It inherits the rest, since core works some of them out only when they are read. */
export function extend<Base extends object, More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.create(base, Object.getOwnPropertyDescriptors(more));
}

/** Throws unless the game has such a phase. */
export function requirePhase({ phases = {} }: AnyRules, name: string): void {
  if (Object.hasOwn(phases, name)) return;
  throw new BatonError('invalid-argument', `The game has no phase ${JSON.stringify(name)}.`);
}

/** Takes a player out of the game. */
export function removePlayer(table: Table, playerId: PlayerId): void {
  table.players = without(table.players, playerId);
  table.active = without(table.active, playerId);
}

/** The context for game code that runs for `playerId`, or for no one in particular. */
export function contextFor({ rules, table, core, requests }: Run, playerId?: PlayerId): TurnContext {
  return extend(core, {
    get players() {
      return [...table.players];
    },
    get active() {
      return [...table.active];
    },
    phase: table.phase,
    turn: table.turn,
    round: table.round,
    endTurn(next?: PlayerId) {
      const { ledger } = table;
      if (next !== undefined) requirePlayer(table, next, 'endTurn');
      ledger.next = next ?? ledger.next;
      ledger.waiting = false;
      table.active = ledger.together && playerId !== undefined ? without(table.active, playerId) : [];
    },
    endPhase(next?: string) {
      if (next !== undefined) requirePhase(rules, next);
      requests.endPhase = { next };
    },
    endGame({ winners, reason }: Outcome = { winners: [] }) {
      if (!Array.isArray(winners)) throw new BatonError('invalid-argument', 'endGame takes { winners: [...ids] }.');
      requests.endGame ??= { winners: [...winners], ...(reason !== undefined && { reason }) };
    },
    reverse() {
      table.ledger.reversed = !table.ledger.reversed;
    },
    skipTurn(skipped: PlayerId | undefined = upcoming(table, optionsOf(rules, table.phase))[0]) {
      if (skipped === undefined) return;
      requirePlayer(table, skipped, 'skipTurn');
      table.ledger.skips.push(skipped);
    },
    eliminate: (eliminated: PlayerId) => removePlayer(table, eliminated),
  });
}
