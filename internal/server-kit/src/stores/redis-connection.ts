import { setTimeout as sleep } from 'node:timers/promises';

/** A Redis command and its arguments. */
export type Command = (string | Buffer)[];

const REDIAL_MS = 200;
/** The address now leads to a replica, or still does on this socket. A new socket may reach the new primary. */
const DEMOTED = /\b(READONLY|MASTERDOWN)\b/;
const BAD_CREDENTIALS = /\b(WRONGPASS|NOAUTH)\b|invalid password|without any password/;

/** One attempt to connect, and the socket that came of it. */
interface Socket {
  readonly ready: Promise<(command: Command) => Promise<unknown>>;
  close(): void;
}

/**
 * Commands to Redis, over a socket that is replaced when it breaks, goes silent or turns out to lead to a replica.
 * The library's own reconnection notices only the first of those, and hides why a password was refused.
 */
export class RedisConnection {
  readonly #url: string;
  readonly #timeoutMs: number;
  #library: Promise<typeof import('@redis/client')> | undefined;
  #socket: Socket | undefined;
  #closes = 0;

  constructor(url: string, timeoutMs: number) {
    this.#url = url;
    this.#timeoutMs = timeoutMs;
  }

  /** Runs a command, waiting up to the timeout for Redis to be there. One that has timed out is never sent later. */
  async run<T>(...command: Command): Promise<T> {
    const closes = this.#closes;
    // Loaded late, so that a server without Redis does not pay for it, and before the timeout starts.
    this.#library ??= import('@redis/client');
    const library = await this.#library;
    let fault: Error | undefined;
    let socket: Socket | undefined;
    let isLate = false;
    const attempts = async (): Promise<unknown> => {
      for (let wasDemoted = false; !isLate; ) {
        if (closes !== this.#closes) throw new Error('The store has been closed.');
        this.#socket ??= this.#open(library);
        socket = this.#socket;
        let isSent = false;
        try {
          const send = await socket.ready;
          if (isLate) return;
          isSent = true;
          return await send(command);
        } catch (error) {
          fault = error as Error;
          const isDemoted = DEMOTED.test(fault.message);
          const isRefused = BAD_CREDENTIALS.test(fault.message);
          if (isDemoted || isRefused) this.#drop(socket);
          if (isRefused) throw new Error(`Redis refused the user name or password in the URL: ${fault.message}`);
          if (isDemoted ? wasDemoted : isSent) throw error;
          wasDemoted ||= isDemoted;
          if (!isSent) await sleep(REDIAL_MS);
        }
      }
    };
    return new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => {
        isLate = true;
        const reason = fault?.message || (fault as NodeJS.ErrnoException | undefined)?.code || 'timed out';
        reject(new Error(`Redis did not answer: ${reason}`, { cause: fault }));
        this.#drop(socket);
      }, this.#timeoutMs);
      (attempts() as Promise<T>).then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  /** Closes the socket, and fails the commands under way. A later command opens another. */
  close(): void {
    this.#closes++;
    this.#drop(this.#socket);
  }

  #drop(socket: Socket | undefined): void {
    if (this.#socket === socket) this.#socket = undefined;
    socket?.close();
  }

  #open({ createClient, RESP_TYPES }: typeof import('@redis/client')): Socket {
    const abort = new AbortController();
    const connect = async (): Socket['ready'] => {
      const client = createClient({ url: this.#url, socket: { reconnectStrategy: false } });
      const destroy = (): void => {
        if (client.isOpen) client.destroy();
      };
      abort.signal.addEventListener('abort', destroy);
      // The reason reaches whoever is waiting, as a rejection.
      client.on('error', () => {
        if (this.#socket === socket) this.#socket = undefined;
        queueMicrotask(destroy);
      });
      await client.connect();
      return (command) => client.sendCommand(command, { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } });
    };
    const socket: Socket = { ready: connect(), close: () => abort.abort() };
    socket.ready.catch(() => this.#drop(socket));
    return socket;
  }
}
