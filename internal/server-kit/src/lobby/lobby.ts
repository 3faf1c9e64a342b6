import { createRoomCode } from '@batonkit/core';
import type { Admission } from '../admission/admission.ts';
import { refusal } from '../admission/refusal.ts';
import { MAX_LISTED_ROOMS, matchesFilter, RESERVATION_MS } from './settings.ts';
import type { RoomListing, RoomMetadata, RoomSettings } from './types.ts';

/** What the lobby reads of one open room. */
export interface LobbyRoom {
  readonly settings: RoomSettings;
  readonly isClosing: boolean;
  /** Whether its match takes no new players. */
  readonly isLocked?: boolean;
  /** Its connections. */
  readonly members: { readonly size: number };
  /** For the listing. */
  countPlayers(): number;
  /** For quick-match: the players, and the connections that may be about to become players. */
  countPlacesTaken(): number;
}

/** A server's open rooms, by id. A Map fits. */
export interface LobbyRooms {
  readonly size: number;
  /** While true, quick-match promises no new room. */
  readonly isDraining?: boolean;
  get(roomId: string): LobbyRoom | undefined;
  entries(): Iterable<[string, LobbyRoom]>;
}

/** The places that quick-match is keeping in one room, which need not be open yet. */
interface Reservations {
  readonly settings: RoomSettings;
  readonly places: { readonly address: string; readonly expiry: NodeJS.Timeout }[];
}

/** Lists public rooms, and shares out their places. Each decision is synchronous, so concurrent ones cannot clash. */
export class Lobby {
  readonly #rooms: LobbyRooms;
  readonly #admission: Admission;
  readonly #capacity: number;
  readonly #reserved = new Map<string, Reservations>();

  /** `gameMaxPlayers` is that of the game that the server hosts, if it does. */
  constructor(rooms: LobbyRooms, admission: Admission, gameMaxPlayers: number = Infinity) {
    this.#rooms = rooms;
    this.#admission = admission;
    this.#capacity = Math.min(gameMaxPlayers, admission.limits.maxRoomSize);
  }

  /** Rooms with space first, then the fullest first. */
  list(filter: RoomMetadata | undefined): RoomListing[] {
    const listings: RoomListing[] = [];
    for (const [roomId, room] of this.#rooms.entries()) {
      const { settings } = room;
      if (room.isClosing || room.isLocked || !suits(settings, filter)) continue;
      const { metadata = {} } = settings;
      listings.push({ roomId, players: room.countPlayers(), maxPlayers: this.#maxPlayers(settings), metadata });
    }
    const rank = ({ players, maxPlayers }: RoomListing): number => (players < maxPlayers ? players : -1);
    return listings.sort((a, b) => rank(b) - rank(a)).slice(0, MAX_LISTED_ROOMS);
  }

  /** Keeps a place in the fullest room that suits, or in a new one, and returns that room's id. */
  quickMatch(address: string, { metadata, maxPlayers }: RoomSettings): string {
    const [roomId, settings] = this.#fullestWithSpace(metadata) ?? [
      this.#newRoomId(),
      { public: true, metadata, maxPlayers },
    ];
    const reservations = this.#reserved.get(roomId) ?? { settings, places: [] };
    this.#reserved.set(roomId, reservations);
    // Every place is kept equally long, so the one that expires is the oldest.
    const expiry = setTimeout(() => this.#release(roomId, 0), RESERVATION_MS).unref();
    reservations.places.push({ address, expiry });
    return roomId;
  }

  /** The settings that quick-match promised for a room. */
  settingsFor(roomId: string): RoomSettings | undefined {
    return this.#reserved.get(roomId)?.settings;
  }

  /** Takes up the place kept for an address. Someone who comes by code from elsewhere does not use up another's. */
  onJoin(roomId: string, address: string): void {
    const index = this.#reserved.get(roomId)?.places.findIndex((place) => place.address === address) ?? -1;
    if (index >= 0) this.#release(roomId, index);
  }

  #fullestWithSpace(filter: RoomMetadata | undefined): [string, RoomSettings] | undefined {
    let best: [string, RoomSettings] | undefined;
    let mostTaken = 0;
    const consider = (roomId: string, settings: RoomSettings, occupied: number, connections: number): void => {
      const reserved = this.#reserved.get(roomId)?.places.length ?? 0;
      const taken = occupied + reserved;
      // Nobody is sent to a match whose players are all away.
      if (connections + reserved === 0 || connections + reserved >= this.#admission.limits.maxRoomSize) return;
      if (taken <= mostTaken || taken >= this.#maxPlayers(settings) || !suits(settings, filter)) return;
      best = [roomId, settings];
      mostTaken = taken;
    };
    for (const [roomId, room] of this.#rooms.entries()) {
      if (!room.settings.public || room.isLocked) continue;
      consider(roomId, room.settings, room.countPlacesTaken(), room.members.size);
    }
    for (const [roomId, { settings }] of this.#reserved) if (!this.#rooms.get(roomId)) consider(roomId, settings, 0, 0);
    return best;
  }

  #newRoomId(): string {
    if (this.#rooms.isDraining) throw refusal('server-draining');
    const promised = [...this.#reserved.keys()].filter((roomId) => !this.#rooms.get(roomId));
    this.#admission.checkRoomCount(this.#rooms.size + promised.length);
    let roomId: string;
    do roomId = createRoomCode();
    while (this.#rooms.get(roomId) || this.#reserved.has(roomId));
    return roomId;
  }

  #release(roomId: string, index: number): void {
    const places = this.#reserved.get(roomId)?.places ?? [];
    clearTimeout(places.splice(index, 1)[0]?.expiry);
    if (places.length === 0) this.#reserved.delete(roomId);
  }

  #maxPlayers(settings: RoomSettings): number {
    return Math.min(settings.maxPlayers ?? Infinity, this.#capacity);
  }
}

function suits(settings: RoomSettings, filter: RoomMetadata | undefined): boolean {
  return settings.public === true && matchesFilter(settings.metadata, filter);
}
