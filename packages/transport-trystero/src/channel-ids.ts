/** Clear of the channel that Trystero opens, and within the 256 that every browser has. */
const FIRST_CHANNEL_ID = 16;
const CHANNEL_PAIRS = 120;
const pairsUsed = new WeakMap<RTCPeerConnection, number>();

/** Channel numbers that are free. A connection outlives its rooms and is shared between them, so they cannot be fixed. */
export function nextChannelId(connection: RTCPeerConnection): number {
  const used = pairsUsed.get(connection) ?? 0;
  pairsUsed.set(connection, used + 1);
  return FIRST_CHANNEL_ID + (used % CHANNEL_PAIRS) * 2;
}
