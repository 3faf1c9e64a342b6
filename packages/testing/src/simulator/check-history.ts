import type { PlayerId } from '@batonkit/core';
import type { Entry } from './ledger.ts';
import type { Peer } from './peer.ts';
import type { Host, Room } from './room.ts';
import { Violation } from './violation.ts';

/** Each action ran once, as its submitter, in the order of submission, and none that failed left a trace. */
function checkActions({ tickets }: Room, history: readonly Entry[]): void {
  const seen = new Set<number>();
  const newest = new Map<Peer, number>();
  for (const { kind, ticket = -1, playerId } of history) {
    if (kind === 'undone') throw new Violation('Faults are contained', `failed action ${ticket} left a write behind.`);
    if (kind !== 'action') continue;
    const { peer } = tickets[ticket];
    const last = newest.get(peer) ?? -1;
    if (seen.has(ticket)) throw new Violation('One order', `${peer.name}'s action ${ticket} was applied twice.`);
    if (last > ticket) throw new Violation('One order', `${peer.name}'s action ${ticket} was applied after ${last}.`);
    if (playerId !== peer.playerId) throw new Violation('Seats are private', `action ${ticket} ran as another player.`);
    seen.add(ticket);
    newest.set(peer, ticket);
  }
}

/** Ticks, time and the random sequence ran on across hosts. */
function checkContinuity(history: readonly Entry[]): void {
  const draws = new Set<number>();
  for (const { id, parent, tick, now, draw } of history) {
    const broken = (what: string): Violation => new Violation('The match outlives its host', `${what} at entry ${id}.`);
    if (parent && tick < parent.tick) throw broken(`the tick went from ${parent.tick} back to ${tick}`);
    if (parent && now < parent.now) throw broken(`match time went from ${parent.now} back to ${now}`);
    if (draw === undefined) continue;
    if (draws.has(draw)) throw broken('the random sequence repeated itself');
    draws.add(draw);
  }
}

/** Each scheduled action ran once, when it was due. */
function checkTimers({ tickets, plan }: Room, history: readonly Entry[]): void {
  const dueAt = new Map<number, number>();
  const broken = (ticket: number, what: string): Violation =>
    new Violation('The match outlives its host', `the timer of action ${ticket} ${what}.`);
  for (const { kind, ticket = -1, now } of history) {
    const timerMs = tickets[ticket]?.timerMs;
    if (kind === 'action' && timerMs !== undefined) dueAt.set(ticket, now + timerMs);
    if (kind !== 'timer') continue;
    if (now < (dueAt.get(ticket) ?? Infinity)) throw broken(ticket, 'ran early, twice, or without being set');
    dueAt.delete(ticket);
  }
  const now = history[history.length - 1].now;
  for (const [ticket, at] of dueAt) if (at < now - plan.hostTimeoutMs) throw broken(ticket, 'never ran');
}

/** The game saw each seat come and go once, and agrees with the roster. */
function checkSeats(host: Host, history: readonly Entry[]): void {
  const seated = new Set<PlayerId>();
  for (const { kind, playerId = '', id } of history) {
    if (kind === 'join' && !seated.has(playerId)) seated.add(playerId);
    else if (kind === 'join' || (kind === 'leave' && !seated.delete(playerId))) {
      throw new Violation(
        'The match outlives its host',
        `${playerId.slice(0, 4)} had a second ${kind} at entry ${id}.`,
      );
    }
  }
  const roster = host.players.flatMap(({ id, spectator }) => (spectator ? [] : id));
  if (roster.join() !== [...seated].join()) {
    throw new Violation(
      'The match outlives its host',
      `the roster is ${roster}, but the game has seen ${[...seated]}.`,
    );
  }
}

/** What must hold of the surviving match's history, whatever the faults were. */
export function checkHistory(room: Room, host: Host, history: readonly Entry[]): void {
  checkActions(room, history);
  checkContinuity(history);
  checkTimers(room, history);
  checkSeats(host, history);
}
