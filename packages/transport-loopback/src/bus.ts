import type { PeerId } from '@batonkit/core';

/** `hello` goes to the whole room, and each peer answers it with a `welcome`. Neither is delayed. */
export type Greeting = { kind: 'hello'; from: PeerId; to?: undefined } | { kind: 'welcome'; from: PeerId; to: PeerId };

/** What travels under the simulated conditions. Its sender has worked out the delay. */
export type Parcel = { from: PeerId; to: PeerId; delayMs: number; reliable: boolean } & (
  | { kind: 'data'; data: Uint8Array }
  | { kind: 'leave' }
);

/** All that peers say to each other. */
export type Packet = Greeting | Parcel;

/** One peer's place on a perfect medium that joins the peers of a room. */
export interface Bus {
  /** How many peers came into the room before this one, where that is known. */
  readonly arrival: number;
  /** Carries a packet to its target, or to every other peer, in order. */
  post(packet: Packet): void;
  close(): void;
}

const rooms = new Map<string, { members: Map<PeerId, (packet: Packet) => void>; arrivals: number }>();

/** Joins a room in this process. Packets are handed over before `post` returns. */
export function openProcessBus(roomId: string, peerId: PeerId, receive: (packet: Packet) => void): Bus {
  const room = rooms.get(roomId) ?? { members: new Map<PeerId, typeof receive>(), arrivals: 0 };
  rooms.set(roomId, room);
  room.members.set(peerId, receive);
  return {
    arrival: room.arrivals++,
    post(packet) {
      if (packet.to !== undefined) room.members.get(packet.to)?.(packet);
      else for (const [memberId, member] of room.members) if (memberId !== peerId) member(packet);
    },
    close() {
      room.members.delete(peerId);
      if (room.members.size === 0) rooms.delete(roomId);
    },
  };
}
