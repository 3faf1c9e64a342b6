/** What a platform supplies. Nothing else in this folder knows whether it runs on Node or in a Durable Object. */
import type { Notice } from '../protocol.ts';

/** The WebSocket close codes that a server sends. */
export const CloseCode = { normal: 1000, goingAway: 1001, restarting: 1012, refused: 4000 } as const;

/** What someone who opens the server's URL in a browser sees. */
export const NOT_A_PAGE = 'This is a Baton server. Give its address to the ws transport as "url".\n';

/** One message, in the form that the platform's sockets write. The same frame may go to many of them. */
export type Frame = Uint8Array | string;

/** Makes frames, once for each message and not once for each recipient. */
export interface Framing {
  /** A peer's message, from `start` on, stamped with who sent it. */
  data(sender: number, message: Uint8Array, start: number): Frame;
  /** One of the server's own messages. */
  notice(notice: Notice): Frame;
  /** The reply to a client's empty binary message. */
  readonly pingReply: Frame;
}

/** One client's WebSocket. The platform passes what arrives on it to its `Connection`. */
export interface Socket {
  /** False once either end has started to close it. */
  readonly isOpen: boolean;
  readonly isPaused: boolean;
  /** Bytes written that have not left yet, or 0 where the platform cannot tell. */
  readonly bufferedBytes: number;
  write(frame: Frame): void;
  /** Drops the whole frames that are waiting to leave. */
  discardBacklog(): void;
  /** Asks the client for a sign of life. */
  ping(): void;
  /** Holds back further messages until `resume`, and loses none. */
  pause(): void;
  resume(): void;
  /** Closes behind what has been written. */
  close(code: number): void;
  /** Closes without waiting for the other end. */
  terminate(): void;
}
