import { backoffMs } from '@batonkit/core/adapter';

/** What `Checkpoints` keeps stored. */
export interface CheckpointSource {
  /** Rises with each change. */
  version(): number;
  /** Stores the match as it is at the moment of the call. */
  write(): Promise<void>;
  onStored(version: number): void;
  onFailure(error: unknown): void;
}

/** Keeps a match's stored copy fresh: one write at a time, each covering every change before it, retried if it fails. */
export class Checkpoints {
  readonly #source: CheckpointSource;
  readonly #interval: NodeJS.Timeout;
  #storedVersion: number | undefined;
  #writing: Promise<void> | undefined;
  #isRequested = false;
  #isForced = false;
  #isStopped = false;
  #failures = 0;
  #retry: NodeJS.Timeout | undefined;

  /** `storedVersion` is one that is in the store already. */
  constructor(source: CheckpointSource, intervalMs: number, storedVersion?: number) {
    this.#storedVersion = storedVersion;
    this.#source = source;
    this.#interval = setInterval(() => this.request(), intervalMs);
  }

  /** Whether the latest write failed. */
  get isFailing(): boolean {
    return this.#failures > 0;
  }

  /** Stores the match as soon as can be, if it has changed or with `always`. */
  request(always = false): void {
    this.#isForced ||= always;
    this.#isRequested = true;
    if (!this.#isStopped && !this.#retry) this.#writing ??= this.#writeWhileRequested();
  }

  /** Starts no more writes, and waits for the one under way. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#interval);
    clearTimeout(this.#retry);
    await this.#writing;
  }

  async #writeWhileRequested(): Promise<void> {
    // A request comes from inside the host, which must finish its step before it is saved.
    await undefined;
    try {
      while (this.#isRequested && !this.#isStopped) {
        this.#isRequested = false;
        const version = this.#source.version();
        if (this.#isForced) this.#storedVersion = undefined;
        this.#isForced = false;
        if (version === this.#storedVersion) break;
        await this.#source.write();
        this.#storedVersion = version;
        this.#failures = 0;
        if (!this.#isStopped) this.#source.onStored(version);
      }
    } catch (error) {
      this.#source.onFailure(error);
      if (!this.#isStopped) this.#retryLater();
    } finally {
      this.#writing = undefined;
    }
  }

  #retryLater(): void {
    this.#retry = setTimeout(
      () => {
        this.#retry = undefined;
        this.request();
      },
      backoffMs(this.#failures++),
    );
  }
}
