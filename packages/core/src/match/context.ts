import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import type { Context, PlayerId } from '../game/context.ts';
import { cloneValue } from '../sync/value.ts';
import { checkInput } from './inputs.ts';
import type { Match } from './match.ts';
import { createSeat, ownerOf, paramsOf, playersOf, requireRoom, seatOf } from './record.ts';
import { checkMetadata, findEvent } from './rules.ts';

/** A short number that follows from a cause and a name. */
export function idOf(cause: string, name: string): number {
  return Number.parseInt(tag(cause, name).slice(0, 12), 16);
}

/** What one run of game code on `state` is given. Its events come `from` that player, and are named by `cause`. */
export function createContext(match: Match, from: PlayerId, cause: string | number, state: unknown): Context {
  const { record, secrets } = match;
  const { game } = match.rules;
  const { roster } = record;
  let emitted = 0;
  let scheduled = 0;
  let idCounts: Map<string, number> | undefined;
  let params: unknown;
  const copyIn = (value: unknown): unknown => match.tracker.suspect(cloneValue(value));
  return {
    tick: record.tick,
    now: record.now,
    random: match.random,
    predicting: match.predicting,
    get local() {
      return match.local.value;
    },
    id(scope = '') {
      idCounts ??= new Map();
      const count = idCounts.get(scope) ?? 0;
      idCounts.set(scope, count + 1);
      return idOf(`${cause}#${count}`, `${scope}`).toString(36);
    },
    copy: cloneValue,
    get params() {
      params ??= copyIn(paramsOf(roster));
      return params;
    },
    get players() {
      return playersOf(roster);
    },
    get ownerId() {
      return ownerOf(roster);
    },
    emit: (name, payload, to) =>
      match.emit(from, `${cause}/${emitted++}`, name, checkInput(findEvent(game, name), payload, 'payload'), to),
    schedule(delayMs, action, input) {
      match.action(action);
      if (!Number.isFinite(delayMs))
        throw new BatonError('invalid-argument', DEV ? 'delayMs must be a finite number.' : '');
      const timer = {
        id: ++secrets.timerCount,
        cause: idOf(`${cause}/${scheduled++}`, action),
        at: record.now + Math.max(0, delayMs),
        action,
        input: match.copy(input, 'input')[0],
      };
      if (!roster.ended) match.update(secrets, { timers: [...secrets.timers, timer].sort((a, b) => a.at - b.at) });
      return timer.id;
    },
    cancel: (id) => match.cancel(id),
    getPlayer(playerId) {
      const seat = seatOf(roster, playerId);
      if (!seat) return;
      const { connected, spectator, metadata, bot } = seat;
      return {
        connected,
        spectator,
        metadata: copyIn(metadata),
        identity: copyIn(match.identities[playerId]),
        ...(bot && { bot }),
      };
    },
    seenBy: (playerId) => (match.seenBy?.(playerId) ?? state) as object,
    setLocked: (locked) => match.update(roster, { locked: !!locked }),
    end: (outcome) => match.end(outcome),
    effect: (name, payload) => match.onEffect?.(`${name}`, payload),
    addBot(given) {
      requireRoom(roster, game.maxPlayers);
      const metadata = checkMetadata(match.rules, given);
      roster.botCount = (roster.botCount ?? 0) + 1;
      const id = `bot-${roster.botCount}`;
      const add = (draft: unknown): void =>
        match.addSeat(draft, id, { ...createSeat(id, record.frame + 1), metadata, bot: true }, cause + id);
      try {
        // A tick has no draft, so the hook gets one of its own.
        if (state === record.state) match.transact(add, true);
        else add(state);
      } catch (error) {
        // Nothing else would take the seat away in an action that catches this.
        delete roster.seats[id];
        throw error;
      }
      return id;
    },
    removeBot(id) {
      const seat = seatOf(roster, id);
      if (seat && !seat.bot)
        throw new BatonError('invalid-argument', DEV ? 'removeBot takes only an id from addBot.' : '');
      if (seat && !seat.leaving) match.removeSeat(state, id, `${cause}-${id}`);
    },
  };
}
