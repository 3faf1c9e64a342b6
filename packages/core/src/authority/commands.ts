import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';
import { counterKey, setCounter } from '../match/counters.ts';
import type { Match } from '../match/match.ts';
import type { Seat } from '../match/record.ts';
import { checkMetadata, findEvent, inputLimits, type Rules } from '../match/rules.ts';
import { ACTION, type Command, EVENT, type FieldsOf, SKIP } from '../protocol/messages.ts';
import { decodeValue } from '../sync/value.ts';

/** The longest name of an action or event. */
const MAX_NAME_LENGTH = 256;
/** Events kept for seats that have not acknowledged them. Clients remember more ids than this. */
const MAX_KEPT_EVENTS = 1024;

/** Whether `command` is the next that `seat` has to apply: not a repeat, and with no gap before it. */
export function isNext(seat: Seat, { seq, first, createdIn }: FieldsOf<typeof Command>): boolean {
  // One that waited in a stalled connection may have been applied to a seat that has since expired.
  if (createdIn && createdIn !== seat.createdIn) return false;
  return seq === seat.seq + 1 || (first && seq > seat.seq);
}

/** Applies a player's next command, and leaves its answer in their seat. Returns whether it had run before. */
export function applyCommand(
  rules: Rules,
  match: Match,
  playerId: PlayerId,
  command: FieldsOf<typeof Command>,
): boolean {
  const { seq, type, name, payload, origin, originSeq } = command;
  const { roster, frame } = match.record;
  const seat = roster.seats[playerId];
  const cause = originSeq ? `${playerId}${origin.toString(16).padStart(8, '0')}/${originSeq}` : `${seat.link}/${seq}`;
  const counter = originSeq && counterKey(playerId, origin);
  // A command from a stored journal may have been applied already, when its first runtime sent it.
  const isRepeat = counter && originSeq <= (match.secrets.counters?.[counter] ?? 0);
  if (counter && !isRepeat) setCounter(roster, counter, originSeq);
  let result: ActionResult = { ok: true, value: undefined };
  try {
    const limits = inputLimits(rules.limits);
    if (type > EVENT) limits.maxBytes = rules.limits.maxMetadataBytes;
    if (name.length > MAX_NAME_LENGTH || payload.length > limits.maxBytes) {
      throw new BatonError(
        'too-large',
        DEV ? `The host takes ${limits.maxBytes} bytes, under a name of ${MAX_NAME_LENGTH}.` : '',
      );
    }
    const value = decodeValue(payload, limits);
    if (isRepeat || type === SKIP) result = { ok: false, code: '', reason: '' };
    else if (type === ACTION) result = match.act(playerId, name, value, cause);
    else if (type !== EVENT) match.update(seat, { metadata: checkMetadata(rules, value), edits: seat.edits + 1 });
    else if (findEvent(rules.game, name))
      throw new BatonError('game-only', DEV ? `Only game code may send "${name}".` : '');
    else match.emit(playerId, cause, name, value);
  } catch (cause) {
    const { code, message } = toBatonError(cause, 'bad-message');
    result = { ok: false, code, reason: message };
  }
  match.update(seat, { seq });
  if (!result.ok || result.value !== undefined) seat.answers.push({ seq, frame: frame + 1, result });
  return !!isRepeat;
}

/** Drops the answers and events that have reached everyone whom they are for, and events beyond the bounds. */
export function dropDelivered({ limits }: Rules, match: Match, ackedBy: (playerId: PlayerId) => number): void {
  const { roster, frame } = match.record;
  let ackedByAll = frame;
  for (const playerId in roster.seats) {
    const seat = roster.seats[playerId];
    const acked = ackedBy(playerId);
    ackedByAll = Math.min(ackedByAll, Math.max(acked, seat.joinedIn - 1));
    const count = seat.answers.findLastIndex((answer) => answer.frame <= acked) + 1;
    if (!count) continue;
    seat.delivered = seat.answers.splice(0, count)[count - 1].seq;
    seat.deliveredIn = roster.epoch;
  }
  const { events } = roster;
  let first = events.length;
  for (let bytes = 0; first > 0; first--) {
    const event = events[first - 1];
    bytes += event.bytes;
    const tooMany = bytes > limits.maxQueuedBytes || events.length - first >= MAX_KEPT_EVENTS;
    if (event.frame <= (tooMany ? frame : ackedByAll)) break;
  }
  events.splice(0, first);
}
