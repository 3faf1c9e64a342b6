import type { RoomSettings, ServerLogger } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { type Call, caller } from './calls.ts';
import { DIRECTORY_NAME, type Directory, type Report } from './directory.ts';
import type { Namespace } from './platform.ts';

/** Short enough that a join which waits for it twice still meets the handshake's deadline. */
const DIRECTORY_TIMEOUT_MS = 3000;

/** The way to call the directory. */
export function callDirectory(namespace: Namespace): Call<Directory> {
  return caller(namespace, DIRECTORY_NAME, 'directory', DIRECTORY_TIMEOUT_MS);
}

/** A room's line to the directory. While that cannot be reached, players are let in unchecked, and games go on. */
export class Reporter {
  readonly #call: Call<Directory>;
  readonly #objectId: string;
  readonly #describe: () => Report;
  readonly #logger: ServerLogger;
  #joined: string[] = [];
  /** The report that the directory is known to have. */
  #known: string | undefined;
  /** Calls that change what the directory has, made so far. */
  #changes = 0;
  #sending: Promise<void> | undefined;

  constructor(namespace: Namespace, objectId: string, describe: () => Report, logger: ServerLogger) {
    this.#call = callDirectory(namespace);
    this.#objectId = objectId;
    this.#describe = describe;
    this.#logger = logger;
  }

  /** Whether the directory has the room as it is now. */
  get isUpToDate(): boolean {
    return this.#known === JSON.stringify(this.#describe());
  }

  /** Rejects with `too-many-connections`. */
  enter(socketId: string, address: string): Promise<void> {
    return this.#ask(this.#call('enter', this.#objectId, socketId, address));
  }

  /** Gives the settings that quick-match promised. Rejects with `too-many-rooms`. */
  openRoom(roomId: string): Promise<RoomSettings | undefined> {
    return this.#ask(this.#call('openRoom', this.#objectId, roomId));
  }

  /** Has the next report take up the place that quick-match kept for an address. */
  onJoin(address: string): void {
    this.#joined.push(address);
  }

  /** Reports, one call at a time, until the directory is up to date or fails. Never rejects. */
  flush(): Promise<void> {
    this.#sending ??= this.#send();
    return this.#sending;
  }

  async #send(): Promise<void> {
    // Changes that come together make one report.
    await undefined;
    try {
      while (!this.isUpToDate || this.#joined.length > 0) {
        const [report, changes] = [this.#describe(), this.#changes];
        this.#known = undefined;
        await this.#call('report', this.#objectId, report, this.#joined.splice(0));
        if (changes === this.#changes) this.#known = JSON.stringify(report);
      }
    } catch (error) {
      this.#logFailure(error);
    } finally {
      this.#sending = undefined;
    }
  }

  async #ask<Answer>(answer: Promise<Answer>): Promise<Answer | undefined> {
    try {
      return await answer;
    } catch (error) {
      if (error instanceof BatonError) throw error;
      this.#logFailure(error);
    } finally {
      this.#changes++;
      this.#known = undefined;
    }
  }

  #logFailure(error: unknown): void {
    this.#logger.error({ err: error }, 'could not reach the directory');
  }
}
