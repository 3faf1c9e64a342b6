import { BatonError } from '@batonkit/core';
import { type AnyGame, DedicatedHost, type DedicatedHostOptions, type PendingEffect } from '@batonkit/core/internal';
import { refusal } from '../admission/refusal.ts';
import type { RoomSettings } from '../lobby/types.ts';
import { PROBE_ID } from '../monitoring/store-health.ts';
import { WAKES_ID } from '../stores/wake-record.ts';
import type { Hosting } from './hosting.ts';
import type { RoomRecord } from './record.ts';
import type { RoomLog } from './room-log.ts';
import type { StoredRoom } from './stored-room.ts';

/** Why a room is being opened. With none of these, a player has asked for it, new or stored. */
export interface Opening {
  /** `exist` fails with `room-not-found`, and `be-new` with `room-exists`. A `be-new` room waits for its players. */
  readonly must?: 'exist' | 'be-new';
  /** For a new match, in place of the server's own. */
  readonly params?: unknown;
  /** Its wake has come. It does not wait for another process's lease. */
  readonly isWake?: boolean;
  /** Opens it even if it was set aside. */
  readonly reinstates?: boolean;
}

/** What `openMatch` needs of a room. */
export interface OpeningRoom {
  readonly roomId: string;
  readonly storeId: string;
  /** For a new match. */
  readonly settings: RoomSettings;
  readonly hosting: Hosting;
  readonly stored: StoredRoom | undefined;
  readonly log: RoomLog;
  isClosing(): boolean;
  startHost(settings: RoomSettings, options: DedicatedHostOptions): Promise<void>;
}

interface Opened {
  /** Whether the match must be stored before anyone joins. */
  readonly mustWrite: boolean;
  readonly awaitsPlayers: boolean;
}

/** Refusals that answer what was asked, and so are no fault of the room's. */
const EXPECTED = new Set(['room-not-found', 'room-exists', 'room-elsewhere', 'room-set-aside', 'server-draining']);

/** Whether a room that failed to open for `first` would have failed in the same way for `second`, which waited on it. */
export function failsAlike(first: Opening, second: Opening): boolean {
  const isSameKind = first.must === second.must && first.isWake === second.isWake;
  return first === second || (isSameKind && second.must !== 'be-new' && !second.reinstates);
}

/** Whether a failure to open is worth a line in the error log. */
export function isFault(error: unknown): boolean {
  return !(error instanceof BatonError && EXPECTED.has(error.code));
}

/**
 * Takes the room's lease, and starts its stored match or a new one. It writes nothing to a record that fails to open.
 * Throws an error that is fit for the client, or whatever game code threw.
 */
export async function openMatch(opening: Opening, room: OpeningRoom): Promise<Opened> {
  const { hosting, stored, storeId } = room;
  const { must, isWake } = opening;
  if (stored && [WAKES_ID, PROBE_ID].includes(storeId)) throw refusal('bad-message', 'That room id is reserved.');
  const found = await stored?.open(() => !isWake && !room.isClosing());
  const record = await chooseRecord(opening, room, found);
  if (isWake) stored?.spendWake();
  let effects: DedicatedHostOptions['effects'];
  if (record) {
    effects = await room.startHost(record.settings, resumeOptions(hosting, record)).then(
      () => undefined,
      (error) => discard(opening, room, record, error),
    );
    if (!effects && must === 'be-new') throw refusal('room-exists');
    // Stored again as a checkpoint, so that after a crash the players are told that moves may have been lost.
    if (!effects) return { mustWrite: true, awaitsPlayers: !!record.awaitsPlayers };
  }
  await room.startHost(room.settings, { params: await paramsFor(opening, room), effects });
  return { mustWrite: !!found || must === 'be-new', awaitsPlayers: must === 'be-new' };
}

/** The record to resume, or undefined for a new match. Throws if the room may not be opened in this way. */
async function chooseRecord(
  { must, isWake, reinstates }: Opening,
  { hosting, stored, storeId }: OpeningRoom,
  found: RoomRecord | undefined,
): Promise<RoomRecord | undefined> {
  const isOnlyMark = found?.setAsideIn !== undefined && found.match.length === 0;
  if (reinstates) hosting.markSetAside(storeId, false);
  if (reinstates && isOnlyMark) await stored?.reach(() => stored.delete());
  const isSetAside = !reinstates && (hosting.isSetAside(storeId) || found?.setAsideIn === hosting.gameVersion);
  const record = isOnlyMark ? undefined : found;
  if (!isSetAside && (record || must !== 'exist')) return record;
  if (isWake) await stored?.clearWake();
  throw refusal(isSetAside ? 'room-set-aside' : 'room-not-found');
}

/** How core resumes a record. */
function resumeOptions(hosting: Hosting, record: RoomRecord): DedicatedHostOptions {
  const now = Date.now();
  const { match, isFinal, savedAt = now, awayMs = {} } = record;
  const storedMs = Math.max(0, now - savedAt);
  return {
    restore: match,
    recovered: !isFinal,
    timeStored: {
      elapsedMs: hosting.runsWhileAway ? storedMs : 0,
      awayMs: Object.fromEntries(Object.entries(awayMs).map(([playerId, ms]) => [playerId, ms + storedMs])),
      // The others could not come back before this server ran. After a crash, nobody knows when they were cut off.
      othersAwayMs: isFinal ? Math.min(storedMs, now - hosting.startedAt) : 0,
    },
  };
}

/** The `params` of a new match. */
function paramsFor(opening: Opening, { hosting, roomId, settings: { metadata } }: OpeningRoom): unknown {
  const { params, runtime, game } = hosting.options;
  if (opening.params !== undefined) return opening.params;
  if (params) return params({ roomId, metadata });
  // Metadata is a player's word, so it reaches only a game that checks it.
  return runtime?.params ?? (game.params && metadata);
}

/**
 * For a record that failed to open with `error`: the effects that it owes, if a new match may replace it. Otherwise it
 * throws. If versions are numbers, a newer one's match is never replaced, since an old process meets those during a
 * deploy. Versions that are text have no order.
 */
function discard(
  { must, isWake }: Opening,
  { hosting, log }: OpeningRoom,
  record: RoomRecord,
  error: unknown,
): readonly PendingEffect[] {
  const { game, runtime, onVersionMismatch } = hosting.options;
  if (onVersionMismatch !== 'discard' || Object(error).code !== 'version-mismatch') throw error;
  const effects = DedicatedHost.readEffects(game as AnyGame, record.match, runtime);
  if (must === 'exist' && !isWake) throw refusal('room-not-found');
  log.error(error, 'stored match discarded');
  return effects;
}
