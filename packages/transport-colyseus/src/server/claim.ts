import { LocalPresence, matchMaker } from '@colyseus/core';
import { unlist } from './compat.ts';

/** Lets Redis forget the claims of a process that died. Each check renews it. */
const EXPIRY_SECONDS = 86_400;

/** Whether the room that holds a code can still be joined. */
export type HolderState = 'open' | 'full';

/**
 * One room's right to a code, among all processes. Colyseus's own lock waits about 0.7 s and then lets a second room
 * be created, and `create` takes no lock at all.
 *
 * A room adds itself to a set and then reads it, so of two that race, at least one sees the other and withdraws. A
 * holder that does not answer is struck out; if it was only frozen, `isHeld` tells it so when it wakes.
 */
export class Claim {
  readonly #key: string;
  readonly #roomId: string;

  /** `roomId` is Colyseus's own id of the room that claims. */
  constructor(roomName: string, code: string, roomId: string) {
    this.#key = keyOf(roomName, code);
    this.#roomId = roomId;
  }

  /** Colyseus's id of the live room that has a code, if one has. */
  static async findHolder(roomName: string, code: string): Promise<string | undefined> {
    for (const roomId of [...(await matchMaker.presence.smembers(keyOf(roomName, code)))]) {
      if (await probeHolder(roomId)) return roomId;
    }
    return undefined;
  }

  /** Takes the code, or else describes the room that has it. */
  async take(): Promise<HolderState | undefined> {
    const { presence } = matchMaker;
    await presence.sadd(this.#key, this.#roomId);
    for (const roomId of [...(await presence.smembers(this.#key))]) {
      if (roomId === this.#roomId) continue;
      const holder = await probeHolder(roomId);
      if (holder) return this.release().then(() => holder);
      await presence.srem(this.#key, roomId);
      await unlist(roomId);
    }
    return undefined;
  }

  /** False once another room has taken the code. */
  async isHeld(): Promise<boolean> {
    const { presence } = matchMaker;
    const renewal = presence instanceof LocalPresence ? undefined : presence.expire(this.#key, EXPIRY_SECONDS);
    const [isMember] = await Promise.all([presence.sismember(this.#key, this.#roomId), renewal]);
    return Boolean(isMember);
  }

  /** Gives the code up. */
  async release(): Promise<void> {
    const { presence } = matchMaker;
    const removal = presence.srem(this.#key, this.#roomId);
    // Redis drops an empty set by itself. The presence of a single process would keep it for ever.
    if (presence instanceof LocalPresence && presence.scard(this.#key) === 0) presence.del(this.#key);
    await removal;
  }
}

function keyOf(roomName: string, code: string): string {
  // JSON escapes lone surrogates, which Redis would otherwise merge.
  return `baton:claim:${roomName}:${JSON.stringify(code)}`;
}

async function probeHolder(roomId: string): Promise<HolderState | undefined> {
  if (!(await matchMaker.getRoomById(roomId))) return undefined;
  return matchMaker.remoteRoomCall<{ isFull: boolean }>(roomId, 'isFull').then(
    (isFull) => (isFull ? 'full' : 'open'),
    () => undefined,
  );
}
