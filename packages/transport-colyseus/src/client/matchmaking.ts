import { backoffMs } from '@batonkit/core/adapter';
import type { JoinRequest } from '../protocol.ts';
import type { LobbyOptions } from './config.ts';
import { closed, connectionFailed, failureOfJoin } from './failure.ts';
import { leaveRoom } from './line.ts';
import type { ColyseusClient, ColyseusRoom } from './sdk.ts';

/** Under core's default `joinTimeoutMs`, so that the user hears the cause and not a bare timeout. */
const DEFAULT_CONNECT_TIMEOUT_MS = 12_000;
/**
 * In Node, the 0.16 SDK hangs up on a request after five seconds. Matchmaking can take longer than that while the
 * server waits for a process that was killed, so a hang-up that took about so long is worth another try.
 */
const SDK_PATIENCE_MS = 4500;

/** Asks for the room with this code, which the server opens if need be. */
export function joinByCode(
  client: ColyseusClient,
  { roomName = 'baton', joinOptions }: LobbyOptions,
  code: string,
  request: JoinRequest,
): Promise<ColyseusRoom> {
  return client.joinOrCreate(roomName, { ...joinOptions, code, baton: request });
}

/**
 * Gets a room from `open` and hands it to `use`. Unless `once`, it starts over while the room is moving between
 * processes. Rejects with a Failure, at the latest after `timeoutMs` or on `signal`.
 */
export async function enterRoom<Room extends ColyseusRoom, Result>(
  open: () => Promise<Room>,
  use: (room: Room) => Promise<Result>,
  {
    timeoutMs = DEFAULT_CONNECT_TIMEOUT_MS,
    signal,
    once,
  }: { timeoutMs?: number; signal?: AbortSignal; once?: boolean },
): Promise<Result> {
  const deadline = performance.now() + timeoutMs;
  for (let attempt = 0; ; attempt++) {
    const startedAt = performance.now();
    try {
      return await use(await openBefore(deadline, open, signal));
    } catch (error) {
      const failure = failureOfJoin(error);
      const waitMs = backoffMs(attempt, 50, 1000);
      const sdkGaveUp = failure.message.includes('socket hang up') && performance.now() - startedAt > SDK_PATIENCE_MS;
      const mayRetry = !once && (failure.next === 'retry' || sdkGaveUp);
      // The last attempt is left some time, so that it ends with a cause and not by the clock.
      if (!mayRetry || performance.now() + 2 * waitMs > deadline) throw failure;
      await pause(waitMs, signal);
    }
  }
}

/** Waits, or rejects with `closed` on `signal`. */
export function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => void setAlarm(ms, signal, resolve, () => reject(closed())));
}

/** An SDK's request cannot be taken back, so a room that comes too late is left at once. */
function openBefore<Room extends ColyseusRoom>(
  deadline: number,
  open: () => Promise<Room>,
  signal: AbortSignal | undefined,
): Promise<Room> {
  return new Promise((resolve, reject) => {
    const onTime = () => reject(connectionFailed('no answer in time', 'resume'));
    const cancel = setAlarm(deadline - performance.now(), signal, onTime, () => reject(closed()));
    if (signal?.aborted) return;
    open().then(
      (room) => (cancel() ? resolve(room) : leaveRoom(room)),
      (error) => cancel() && reject(error),
    );
  });
}

/** Calls one of the two, unless it is cancelled first. Cancelling says whether it came first. */
function setAlarm(ms: number, signal: AbortSignal | undefined, onTime: () => void, onAbort: () => void): () => boolean {
  let isSet = true;
  const cancel = () => {
    const wasSet = isSet;
    isSet = false;
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    return wasSet;
  };
  const abort = () => cancel() && onAbort();
  const timer = setTimeout(() => cancel() && onTime(), Math.max(0, ms));
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);
  return cancel;
}
