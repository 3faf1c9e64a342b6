import { DEV } from '../base/dev.ts';
import { tag, toHex } from '../base/hash.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import type { Combined } from '../link/connections.ts';
import type { MatchRecord } from '../match/record.ts';
import { recordLimits } from '../match/save.ts';
import type { StoredCommand } from '../replica/outbox.ts';
import { decodeValue, encodeValue } from '../sync/value.ts';
import type { Transport } from '../transport/transport.ts';
import type { Session } from './session.ts';
import type { RuntimeOptions } from './types.ts';

// A stored format. A seat's items are its journal, its copy of the match, and at times a tail: the commands since the
// journal was last written. Each is the format version, a checksum and one encoded value, a character a byte, joined by colons.
const FORMAT_VERSION = 1;
/** Finds the key of a seat's journal in that of any of its items. */
const SEAT_KEY = /^baton\.match:\w+/;
/** A browser allows a site about five million characters in all. */
const MAX_ITEM_BYTES = 2_000_000;
/** The copy is written this often while it changes, and a further millisecond apart for each 10 bytes of it. */
const COPY_INTERVAL_MS = 3000;
/** The journal is written after each answer, up to this many bytes a second. Beyond that only its tail is. */
const JOURNAL_BYTES_PER_SECOND = 100_000;

type Store = Exclude<RuntimeOptions['storage'], false | undefined>;

/** What the journal's item holds. */
interface Journal {
  match: string;
  player: PlayerId;
  /** The promise: the newest epoch that was accepted, and its host. */
  epoch?: number;
  host?: string;
  /** False only if the copy was written as the page stopped, so that no frame came after it. */
  stale: boolean;
  /** When it was written. Stored as a date, and read as a time on this runtime's clock. */
  storedAt: number;
  graceMs: number;
  /** The match time then, which runs on while an idle match's copy stays as it is. */
  now: number;
  journal: StoredCommand[];
  /** Its page asked for `isHost: true`, so the journal was not kept whole, and cannot go along to another match. */
  insists?: boolean;
}

/** What a runtime left for the next one in its seat. */
export interface Kept extends Journal {
  record: MatchRecord | undefined;
}

/** What comes before an item's value. */
function headOf(bytes: Uint8Array): string {
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) sum = (Math.imul(sum, 31) + bytes[at] + 1) | 0;
  return `${FORMAT_VERSION}:${sum}:`;
}

/** With an old list of members a copy could take itself for a majority, and without the secrets it cannot host. */
const standingOf = (record?: MatchRecord): string => `${record?.roster.members}${!record?.roster.secrets}`;

const roomKeyOf = (transport: Transport & Combined): string | undefined =>
  (transport.parts ?? [transport]).find(({ roomKey }) => roomKey)?.roomKey;

/** The storage that the options ask for, if there is any. */
export function openStorage(session: Session, transport: Transport): MatchStorage | undefined {
  const { storage, resumeToken } = session.options;
  try {
    const store = storage ?? (resumeToken && roomKeyOf(transport) && globalThis.sessionStorage);
    return store ? new MatchStorage(session, store, transport) : undefined;
  } catch (error) {
    warnOf(session, error);
  }
}

function warnOf({ notifier }: Session, error: unknown): void {
  notifier.warn('storage-failed', DEV ? `The match may not outlive a reload of every page: ${error}` : `${error}`, '');
}

/** Keeps a player's journal, promise and copy of the match where the next runtime in their seat will find them. */
export class MatchStorage {
  readonly #session: Session;
  readonly #store: Store;
  readonly #allowance = new TokenBucket(JOURNAL_BYTES_PER_SECOND, JOURNAL_BYTES_PER_SECOND);
  #key = '';
  /** What the stored copy was made from. With `failed`, there is no stored copy. */
  #copy: { record?: MatchRecord; frame?: number; standing?: string; failed?: boolean } = {};
  #copyDueAt = -Infinity;
  #journalDueAt = -Infinity;
  /** The outbox's version when the journal was last written whole, and when it or its tail was. */
  #wholeVersion = 0;
  #journalVersion = -1;
  /** Whether nothing has run since the page began to unload. */
  #stopping = false;

  constructor(session: Session, store: Store, transport: Transport) {
    this.#session = session;
    this.#store = store;
    this.moveTo(transport);
    this.#listen('addEventListener');
  }

  /** Stores under the room of `transport` from now on. A save or a version of the game makes another match of it. */
  moveTo(transport: Transport): void {
    const { links, game, options } = this.#session;
    const save = ArrayBuffer.isView(options.restore) ? toHex(options.restore.subarray(0, 16)) : '';
    if (this.#key) this.#clear(this.#key);
    this.#key = `baton.match:${tag(links.identity.player, roomKeyOf(transport) ?? '', `${game.version}`, save)}`;
    this.#copy = {};
    this.#copyDueAt = this.#journalDueAt = -Infinity;
  }

  /** What the last runtime in this seat stored, unless it has lapsed. */
  load(): Kept | undefined {
    const read = (key: string): Journal | undefined => {
      const kept = this.#read(key) as Journal | undefined;
      if (kept && this.#date - kept.storedAt <= kept.graceMs) return kept;
      this.#clear(key);
    };
    // A tab that goes from room to room would otherwise fill up. Web Storage lists its keys as its own.
    for (const key in this.#store) SEAT_KEY.exec(key)?.forEach(read);
    const kept = read(this.#key);
    if (!kept) return;
    const record = this.#read(`${this.#key}:copy`) as MatchRecord | undefined;
    // The copy may be from the losing side of a split, whose time had run further.
    const copy = record?.roster.id === kept.match ? { ...record, now: Math.max(record.now, kept.now) } : undefined;
    // A command that is in both runs once, like any that is sent again.
    kept.journal = kept.journal.concat((this.#read(`${this.#key}:tail`) as StoredCommand[] | undefined) ?? []);
    return { ...kept, storedAt: this.#session.time.now - this.#date + kept.storedAt, record: copy };
  }

  /** The newest frame of `record` that this peer would come back with, if it would come back with any copy. */
  frameOf(record: MatchRecord): number | undefined {
    const copy = this.#copy;
    if (copy.failed || this.#session.connections.dedicated) return;
    return copy.record === record ? copy.frame : 0;
  }

  /** Writes whatever is due. */
  poll(): void {
    const { record, time } = this.#session;
    const { now } = time;
    const isUrgent = standingOf(record) !== this.#copy.standing;
    if (now >= this.#copyDueAt + (isUrgent ? 0 : COPY_INTERVAL_MS)) this.#writeCopy();
    if (now >= this.#journalDueAt) this.#writeJournal();
  }

  /** Writes the journal if it has changed. */
  keepJournal(): void {
    const { participant, time, closing } = this.#session;
    const { version, unanswered } = participant.outbox;
    const changed = this.#stopping || version !== this.#journalVersion;
    this.#stopping = false;
    if (!changed || closing) return;
    if (this.#allowance.take(time.now, 0)) this.#writeJournal();
    else this.#write(`${this.#key}:tail`, this.#session.journal.slice(this.#wholeVersion - version - unanswered));
    this.#journalVersion = version;
  }

  /** Stops, after writing everything, clearing it, or leaving it as it is. */
  close(how: 'write' | 'clear' | 'leave'): void {
    this.#listen('removeEventListener');
    if (how === 'clear') this.#clear(this.#key);
    else if (how === 'write') this.#onHidden({ type: 'pagehide' });
  }

  readonly #onHidden = ({ type }: { type: string }): void => {
    // A page that is being unloaded may be hidden before `pagehide` or after it.
    this.#stopping ||= type === 'pagehide';
    if (!this.#stopping && !globalThis.document?.hidden) return;
    this.#writeCopy();
    this.#writeJournal();
  };

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    globalThis[method]?.('pagehide', this.#onHidden);
    globalThis.document?.[method]?.('visibilitychange', this.#onHidden);
  }

  get #date(): number {
    return this.#session.time.clock.dateNow?.() ?? Date.now();
  }

  #writeCopy(): void {
    const { record, connections, time } = this.#session;
    const last = this.#copy;
    if (!record || connections.dedicated || (last.record === record && last.frame === record.frame)) return;
    // A peer that cannot take over needs only the roster, to know whom it is waiting for.
    const bytes = this.#write(`${this.#key}:copy`, record.roster.secrets ? record : { ...record, state: undefined });
    this.#copy = { record, frame: record.frame, standing: standingOf(record), failed: !bytes };
    this.#copyDueAt = time.now + (bytes || MAX_ITEM_BYTES / 4) / 10;
  }

  #writeJournal(): void {
    const { record, participant, hosting, journal, time, graceMs } = this.#session;
    if (!record) return;
    const { epoch, host } = hosting?.elector.election ?? {};
    const value: Journal = {
      match: record.roster.id,
      player: participant.player,
      epoch,
      host,
      stale: !this.#stopping,
      storedAt: this.#date,
      graceMs,
      now: Math.round(hosting?.authority?.now ?? record.now),
      journal,
      insists: participant.askedToHost,
    };
    this.#allowance.charge(this.#write(this.#key, value) || JOURNAL_BYTES_PER_SECOND);
    this.#write(`${this.#key}:tail`);
    this.#wholeVersion = participant.outbox.version;
    this.#journalDueAt = time.now + COPY_INTERVAL_MS;
  }

  #clear(key: string): void {
    this.#write(key);
    this.#write(`${key}:copy`);
    this.#write(`${key}:tail`);
  }

  #read(key: string): unknown {
    try {
      const item = this.#store.getItem(key);
      if (!item) return;
      const bytes = Uint8Array.from(item.slice(item.indexOf(':', 2) + 1), (letter) => letter.charCodeAt(0));
      if (!item.startsWith(headOf(bytes))) throw new Error(DEV ? 'What was stored is damaged.' : '');
      return decodeValue(bytes, recordLimits(this.#session));
    } catch (error) {
      warnOf(this.#session, error);
    }
  }

  /** Writes an item, or with no value, removes it. Returns its size, or 0 if there is now no such item. */
  #write(key: string, value?: unknown): number {
    try {
      // An old item must not outlive a failure to replace it.
      this.#store.removeItem(key);
      if (!value) return 0;
      const bytes = encodeValue(value, { ...recordLimits(this.#session), maxBytes: MAX_ITEM_BYTES }, 'match');
      let item = headOf(bytes);
      for (let at = 0; at < bytes.length; at += 8192) {
        item += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
      }
      this.#store.setItem(key, item);
      return bytes.length;
    } catch (error) {
      warnOf(this.#session, error);
      return 0;
    }
  }
}
