/**
 * What a room keeps in its object's storage, in format 1:
 *
 *     room          a RoomNotes
 *     match         a StoredMatch: the same record that a Node server stores, or its first part
 *     match:1 ...   the record's further parts, since a value may be at most 2 MB
 */
import type { MatchStore, RoomSettings } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { IN_BACKGROUND, type ObjectStorage } from './platform.ts';

const FORMAT = 1;
const PART_BYTES = 1_500_000;

/** What a room must know when it wakes. Times are in milliseconds since 1970. */
export interface RoomNotes {
  roomId?: string;
  /** When to check the sockets, and bring the directory up to date. Set for as long as either knows of the room. */
  beatAt?: number;
  /** When the stored match has a deadline or an effect to run. */
  wakeAt?: number;
  /** An open relay room, less its members, whose sockets keep their own details. */
  relay?: { settings: RoomSettings; nextHandle: number; isLocked: boolean };
}

interface StoredMatch {
  format: number;
  savedAt: number;
  parts: number;
  first: Uint8Array;
}

/** One room's notes and match, and the one alarm that serves all their times. */
export class RoomStorage implements MatchStore {
  readonly #storage: ObjectStorage;
  readonly #ttlMs: number;
  #notes: RoomNotes;
  #match: Pick<StoredMatch, 'savedAt' | 'parts'> | undefined;

  private constructor(storage: ObjectStorage, ttlMs: number, notes: RoomNotes, match: StoredMatch | undefined) {
    this.#storage = storage;
    this.#ttlMs = ttlMs;
    this.#notes = notes;
    this.#match = match && { savedAt: match.savedAt, parts: match.parts };
  }

  /** Throws `bad-save` for what a later version of Baton wrote. */
  static async open(storage: ObjectStorage, ttlMs: number): Promise<RoomStorage> {
    const [room, match] = await Promise.all([
      storage.get<RoomNotes & { format: number }>('room'),
      storage.get<StoredMatch>('match'),
    ]);
    const other = [room, match].find((value) => value && value.format !== FORMAT);
    if (other)
      throw new BatonError(
        'bad-save',
        `This room's storage has format ${other.format}, and this server reads ${FORMAT}.`,
      );
    return new RoomStorage(storage, ttlMs, room ?? {}, match);
  }

  get notes(): Readonly<RoomNotes> {
    return this.#notes;
  }

  /** When to forget the match, unless it is in use or has work to do. */
  get expiresAt(): number | undefined {
    const { beatAt, wakeAt } = this.#notes;
    return this.#match && beatAt === undefined && wakeAt === undefined ? this.#match.savedAt + this.#ttlMs : undefined;
  }

  /** Changes some notes, if they differ, and sets the alarm for the earliest time in them. */
  note(changes: RoomNotes): void {
    const notes = { ...this.#notes, ...changes };
    if (JSON.stringify(notes) === JSON.stringify(this.#notes)) return;
    this.#notes = notes;
    this.arm();
  }

  /** Writes the notes and sets the alarm. With nothing to wake for, it empties the object, which then costs nothing. */
  arm(): void {
    const { beatAt = Infinity, wakeAt = Infinity } = this.#notes;
    const alarmAt = Math.min(beatAt, wakeAt, this.expiresAt ?? Infinity);
    // A write that fails resets the object, so there is no failure to handle here.
    if (alarmAt === Infinity) {
      void this.#storage.deleteAlarm();
      void this.#storage.deleteAll();
    } else {
      void this.#storage.put('room', { ...this.#notes, format: FORMAT }, IN_BACKGROUND);
      void this.#storage.setAlarm(Math.max(alarmAt, Date.now()), IN_BACKGROUND);
    }
  }

  async load(): Promise<Uint8Array | undefined> {
    const match = await this.#storage.get<StoredMatch>('match');
    if (!match || match.parts === 1) return match?.first;
    const record = new Uint8Array(match.parts * PART_BYTES);
    let length = 0;
    for (let index = 0; index < match.parts; index++) {
      const part = index === 0 ? match.first : await this.#storage.get<Uint8Array>(`match:${index}`);
      if (!part) throw new Error(`Part ${index} of the stored match is missing.`);
      record.set(part, length);
      length += part.length;
    }
    return record.subarray(0, length);
  }

  async save(_roomId: string, record: Uint8Array): Promise<void> {
    const match = { savedAt: Date.now(), parts: Math.max(1, Math.ceil(record.length / PART_BYTES)) };
    // Copied, since a view is stored with the whole of its buffer.
    const part = (index: number) => new Uint8Array(record.subarray(index * PART_BYTES, (index + 1) * PART_BYTES));
    void this.#storage.put('match', { ...match, format: FORMAT, first: part(0) }, IN_BACKGROUND);
    for (let index = 1; index < match.parts; index++)
      void this.#storage.put(`match:${index}`, part(index), IN_BACKGROUND);
    this.#dropParts(match.parts);
    this.#match = match;
    await this.#storage.sync();
  }

  async delete(): Promise<void> {
    void this.#storage.delete('match', IN_BACKGROUND);
    this.#dropParts(1);
    this.#match = undefined;
    await this.#storage.sync();
  }

  async setWake(roomId: string, wakeAt: number | undefined): Promise<void> {
    this.note({ roomId, wakeAt });
    await this.#storage.sync();
  }

  #dropParts(from: number): void {
    for (let index = from; index < (this.#match?.parts ?? 0); index++)
      void this.#storage.delete(`match:${index}`, IN_BACKGROUND);
  }
}
