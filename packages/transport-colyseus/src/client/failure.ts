import { closedError } from '@baton-internal/client-kit';
import { BatonError } from '@batonkit/core';
import { CloseCode, type Fault, faultFromText, type NextStep } from '../protocol.ts';

/** How Colyseus says that the room or the seat that it had offered has gone. Its numeric codes do not tell. */
const ROOM_GONE =
  /expired|disposed|consumed|reconnection token|failed to reconnect|already (full|disconnected)|early_leave|(not|no longer) available|timed out, requesting|shutting down/;
/** What a subclass's `onAuth` or `onJoin` leads to when it throws or returns nothing. The last two are 0.16's. */
const REFUSAL_CODES = [400, 401, 403, 525, 526, 4215, 4216];

/** An error that knows what to do next. */
export class Failure extends BatonError {
  readonly next: NextStep;

  constructor({ code, message, next }: Fault, cause?: unknown) {
    super(code, message, cause === undefined ? undefined : { cause });
    this.next = next;
  }
}

/** A `connection-failed`, which says what went wrong and where to look. */
export function connectionFailed(detail: string, next: NextStep, cause?: unknown): Failure {
  const advice =
    "Check the URL, that the server is running, and that the SDK is of the server's version, 0.16, 0.17 or 0.18.";
  const message = `The connection to the Colyseus server failed (${detail}). ${advice}`;
  return new Failure({ code: 'connection-failed', message, next }, cause);
}

/** For whatever is still under way when the transport is disconnected. */
export function closed(): Failure {
  const { code, message } = closedError();
  return new Failure({ code, message, next: 'stop' });
}

/** Makes sense of what an SDK throws from matchmaking. */
export function failureOfJoin(cause: unknown): Failure {
  if (cause instanceof Failure) return cause;
  if (cause instanceof BatonError)
    return new Failure({ code: cause.code, message: cause.message, next: 'stop' }, cause);
  const { code, message } = Object(cause) as { code?: unknown; message?: unknown };
  const text = String(message || 'no answer');
  const fault = faultFromText(text);
  if (fault) return new Failure(fault);
  if (code === CloseCode.dismissed || ROOM_GONE.test(text)) return connectionFailed(text, 'retry', cause);
  if (/room name .* not defined/.test(text)) return misconfigured(text);
  if (REFUSAL_CODES.includes(code as number) || text === 'onAuth failed') {
    return new Failure({ code: 'unauthorized', message: `The room refused this player: ${text}`, next: 'stop' }, cause);
  }
  return connectionFailed(text, 'resume', cause);
}

/** Makes sense of a socket's close code, where the room gave no reason. */
export function failureOfClose(closeCode: number, wasGreeted: boolean): Failure {
  if (closeCode === CloseCode.consented) {
    const message = 'The Colyseus room was left, by a call to leave() or disconnect() here or on the server.';
    return new Failure({ code: 'closed', message, next: 'stop' });
  }
  if (closeCode === CloseCode.tooLarge) {
    const message = "A message was over the server's maxPayload. Set the room's limits.maxPayloadBytes to the same.";
    return new Failure({ code: 'too-large', message, next: 'stop' });
  }
  if (closeCode === CloseCode.withError && !wasGreeted) return misconfigured('the room does not speak Baton');
  return connectionFailed(`close code ${closeCode}`, closeCode === CloseCode.dismissed ? 'retry' : 'resume');
}

function misconfigured(detail: string): Failure {
  const remedy = `Call server.define(roomName, RelayRoom).filterBy(['code']), and give the client the same "roomName".`;
  const message = `The Colyseus server has no Baton room of this name (${detail}). ${remedy}`;
  return new Failure({ code: 'server-misconfigured', message, next: 'stop' });
}
