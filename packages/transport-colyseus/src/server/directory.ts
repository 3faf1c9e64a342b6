/** What rooms and the lobby tell each other between processes, through Colyseus's driver and presence. */
import { type Occupancy, RESERVATION_MS, type RoomSettings } from '@baton-internal/server-kit';
import { matchMaker, type Room } from '@colyseus/core';

/** A public room, under `baton` in its Colyseus metadata. Private rooms put nothing there. */
export interface Entry extends Occupancy {
  readonly code: string;
}

/** A peer has entered a public room, and no longer needs the place that quick-match kept for it. */
export interface Arrival {
  readonly code: string;
  readonly address: string;
}

/** Updates a room's entry. */
export function publishEntry(room: Room, entry: Entry): Promise<void> {
  return room.setMetadata({ ...room.metadata, baton: entry });
}

/** The entries of the public rooms that can be joined. */
export async function readEntries(roomName: string): Promise<Entry[]> {
  const listings = await matchMaker.query({ name: roomName, locked: false, private: false });
  return listings.flatMap(({ metadata }) => (metadata as { baton?: Entry } | undefined)?.baton ?? []);
}

/** Leaves the settings that quick-match promised, for whichever process opens the room. */
export async function promiseSettings(roomName: string, code: string, settings: RoomSettings): Promise<void> {
  await matchMaker.presence.setex(promiseKey(roomName, code), JSON.stringify(settings), RESERVATION_MS / 1000);
}

/** The settings that quick-match promised for a room, if it did. */
export async function readPromisedSettings(roomName: string, code: string): Promise<RoomSettings | undefined> {
  const json = await matchMaker.presence.get(promiseKey(roomName, code));
  return json ? JSON.parse(json) : undefined;
}

/** The presence topic that carries each Arrival. */
export function arrivalsTopic(roomName: string): string {
  return `baton:arrivals:${roomName}`;
}

function promiseKey(roomName: string, code: string): string {
  return `baton:promised:${roomName}:${code}`;
}
