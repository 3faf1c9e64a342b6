/** How server code reaches a room, which Colyseus may have put on any process of the cluster. */
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type HandledRoom,
  type HostedRoom,
  type Opening,
  type RoomSettings,
  refusal,
} from '@baton-internal/server-kit';
import { type ActionResult, BatonError, type Player } from '@batonkit/core';
import { backoffMs } from '@batonkit/core/adapter';
import { decodeValue, encodeValue } from '@batonkit/core/internal';
import { matchMaker } from '@colyseus/core';
import { Claim } from './claim.ts';
import { codeOf } from './compat.ts';

/** What server code asks of a room: to be open, and perhaps to do one thing. */
export interface ServerCall {
  readonly opening: Opening;
  readonly settings: RoomSettings;
  readonly method?: 'act' | 'kick' | 'end';
  readonly args?: unknown[];
}

type Reply =
  | { state: unknown; players: readonly Player[]; result: unknown; error?: undefined }
  | { error: { code: string; message: string } };

interface Callable {
  answerServerCall(text: string): string;
}

/** Long enough to wait out the lease of a process that has died. */
const CALL_TIMEOUT_MS = 15_000;
/** Two that open a room at the same moment may both give way, and a room that is closing takes a moment. */
const MAX_ATTEMPTS = 8;
const LOOK_MS = 500;
const LIMITS = { maxBytes: Infinity, maxDepth: 1024 };

// Colyseus passes calls as JSON, which has no Map, Set or undefined.
const toText = (value: unknown): string => Buffer.from(encodeValue(value, LIMITS, 'params')).toString('base64');
const fromText = (text: string): unknown => decodeValue(new Uint8Array(Buffer.from(text, 'base64')), LIMITS);

/** The room's end of a call. Never rejects. */
export async function answerCall(text: string, open: (call: ServerCall) => Promise<HostedRoom>): Promise<string> {
  try {
    const call = fromText(text) as ServerCall;
    const hosted = await open(call);
    const method = call.method && (hosted[call.method] as (...args: unknown[]) => unknown);
    const result = await method?.apply(hosted, call.args ?? []);
    return toText({ state: hosted.getState(), players: hosted.getPlayers(), result });
  } catch (error) {
    const { code, message } = error instanceof BatonError ? error : refusal('room-failed');
    return toText({ error: { code, message } });
  }
}

/** A room that may be on another process. Its state and players are as of the latest call. */
export class CalledRoom implements HandledRoom {
  readonly #roomName: string;
  readonly #code: string;
  #latest: { state: unknown; players: readonly Player[] } = { state: undefined, players: [] };

  constructor(roomName: string, code: string) {
    this.#roomName = roomName;
    this.#code = code;
  }

  getState(): unknown {
    return this.#latest.state;
  }

  getPlayers(): readonly Player[] {
    return this.#latest.players;
  }

  act(...args: unknown[]): Promise<ActionResult> {
    return this.#do('act', args) as Promise<ActionResult>;
  }

  kick(...args: unknown[]): Promise<unknown> {
    return this.#do('kick', args);
  }

  end(...args: unknown[]): Promise<unknown> {
    return this.#do('end', args);
  }

  /** Makes a call, on a new Colyseus room if the code has none. Only one that was turned away unrun is made again. */
  async call(call: ServerCall): Promise<unknown> {
    const text = toText(call);
    for (let attempt = 1; ; attempt++) {
      const answer = await this.#send(text);
      // A room that closed without answering may have run a method, but opening it again does no harm.
      const gone = refusal(call.method ? 'room-failed' : 'server-draining', 'The room closed without answering.');
      const reply = answer === undefined ? { error: gone } : (fromText(answer) as Reply);
      if (!reply.error) {
        this.#latest = reply;
        return reply.result;
      }
      const { code, message } = reply.error;
      if (code !== 'server-draining' || attempt === MAX_ATTEMPTS) throw new BatonError(code, message);
      await sleep(backoffMs(attempt, 25, 1000));
    }
  }

  #do(method: ServerCall['method'], args: unknown[]): Promise<unknown> {
    return this.call({ opening: { must: 'exist' }, settings: {}, method, args });
  }

  /** Undefined if the room goes first. Colyseus itself would wait for the whole timeout. */
  async #send(text: string): Promise<string | undefined> {
    const waiting = new AbortController();
    try {
      const roomId = (await this.#find()) ?? (await matchMaker.createRoom(this.#roomName, { code: this.#code })).roomId;
      const answer = matchMaker.remoteRoomCall<Callable>(roomId, 'answerServerCall', [text], CALL_TIMEOUT_MS);
      return await Promise.race([answer, untilGone(roomId, waiting.signal)]);
    } catch (cause) {
      throw new BatonError('room-failed', `Colyseus could not reach the room: ${Object(cause).message}`, { cause });
    } finally {
      waiting.abort();
    }
  }

  async #find(): Promise<string | undefined> {
    const holder = await Claim.findHolder(this.#roomName, this.#code);
    if (holder) return holder;
    // A room of the app's own matchmaking has no code, and goes by Colyseus's id.
    const listing = await matchMaker.getRoomById(this.#code);
    return listing?.name === this.#roomName && codeOf(listing) === undefined ? this.#code : undefined;
  }
}

/** Resolves a moment after Colyseus has stopped listing a room, so that a last answer can still arrive. */
async function untilGone(roomId: string, signal: AbortSignal): Promise<undefined> {
  do await sleep(LOOK_MS, undefined, { signal });
  while (await matchMaker.getRoomById(roomId));
  return sleep(LOOK_MS, undefined, { signal });
}
