import type { PeerJSSettings } from './config.ts';

type RoomSettings = Pick<PeerJSSettings, 'appId' | 'roomId' | 'maxPeers'>;

/** What every PeerJS id of a room starts with. */
export function roomPrefix({ appId, roomId }: RoomSettings): string {
  return `baton-${fnv128(JSON.stringify([appId, roomId])).toString(36)}-`;
}

/**
 * A room's well-known PeerJS ids, in order. Each peer holds one, so a room code is enough to find whoever is there.
 * There are half as many again as the room has places, because the server keeps a frozen peer's id for 90 s.
 */
export function roomSlots(settings: RoomSettings): string[] {
  const prefix = roomPrefix(settings);
  return Array.from({ length: Math.ceil(settings.maxPeers * 1.5) }, (_, slot) => `${prefix}${slot}`);
}

/** Ids must be short and alphanumeric. `crypto.subtle` would do, but insecure pages lack it. */
function fnv128(text: string): bigint {
  let hash = 0x6c62272e07bb014262b821756295c58dn;
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * 0x1000000000000000000013bn);
  }
  return hash;
}
