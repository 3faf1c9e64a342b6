import { BatonError } from '@batonkit/core';
import { backoffMs } from '@batonkit/core/adapter';
import { cloneValue, type PendingEffect } from '@batonkit/core/internal';
import type { Hosting } from './hosting.ts';

const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 30_000;
/** An attempt that has not settled by now counts as failed, and is made again. */
const ATTEMPT_MS = 60_000;
/** How long a closing room waits for the attempts under way. The next process makes the rest again. */
const CLOSING_MS = 3000;

/** Runs one room's effects until each succeeds. They start in order, and one that fails holds up no other. */
export class Effects {
  readonly #roomId: string;
  readonly #hosting: Hosting;
  readonly #onDone: (id: string) => void;
  /** Those that have been started and have not succeeded, each with its timeout or its retry. */
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #attempts = new Set<Promise<void>>();
  #stage: 'open' | 'closing' | 'closed' = 'open';

  constructor(roomId: string, hosting: Hosting, onDone: (id: string) => void) {
    this.#roomId = roomId;
    this.#hosting = hosting;
    this.#onDone = onDone;
  }

  /** False if the server has no `effects`, or no `onMatchEnd`. A name missing from `effects` waits for a deploy. */
  isWanted({ name }: PendingEffect): boolean {
    const { options, warnings } = this.#hosting;
    if (name === undefined) return !!options.onMatchEnd;
    if (options.effects) return true;
    warnings.warn('unknown-effect', `The game asks for the effect "${name}", and the server has no "effects".`, '');
    return false;
  }

  /** Whether an effect has yet to be started. */
  isNew({ id }: PendingEffect): boolean {
    return !this.#timers.has(id);
  }

  /** Starts those that are new. The match that asked for them must be stored. */
  start(effects: readonly PendingEffect[]): void {
    for (const effect of effects) if (this.#stage === 'open' && this.isNew(effect)) this.#attempt(effect, 0);
  }

  /** Retries no more. With `wait`, the attempts under way get a moment to end. */
  async stop(wait: boolean): Promise<void> {
    this.#stage = 'closing';
    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise((resolve) => {
      timer = setTimeout(resolve, CLOSING_MS);
    });
    if (wait) await Promise.race([Promise.all(this.#attempts), patience]);
    this.#stage = 'closed';
    for (const pending of [timer, ...this.#timers.values()]) clearTimeout(pending);
  }

  #attempt(effect: PendingEffect, failures: number): void {
    const { id } = effect;
    const attempt = new Promise((resolve, reject) => {
      const timeOut = (): void => reject(new Error(`It did not settle within ${ATTEMPT_MS / 1000} s.`));
      this.#timers.set(id, setTimeout(timeOut, ATTEMPT_MS));
      this.#call(effect).then(resolve, reject);
    }).then(
      () => {
        clearTimeout(this.#timers.get(id));
        this.#timers.delete(id);
        if (this.#stage !== 'closed') this.#onDone(id);
      },
      (error) => this.#onFailure(effect, failures, error),
    );
    this.#attempts.add(attempt);
    void attempt.finally(() => this.#attempts.delete(attempt));
  }

  async #call({ id, name, payload }: PendingEffect): Promise<unknown> {
    const { effects = {}, onMatchEnd } = this.#hosting.options;
    const handler = name === undefined ? onMatchEnd : Object.hasOwn(effects, name) && effects[name];
    if (!handler) throw new BatonError('unknown-effect', `The server's "effects" has no "${name}". Add it.`);
    return handler(cloneValue(payload), { id, roomId: this.#roomId });
  }

  #onFailure(effect: PendingEffect, failures: number, error: unknown): void {
    const { id, name = 'onMatchEnd' } = effect;
    const { totals, logger } = this.#hosting;
    totals.failedEffects++;
    logger.error({ err: error, roomId: this.#roomId, effect: name, id, attempt: failures + 1 }, 'effect failed');
    clearTimeout(this.#timers.get(id));
    if (this.#stage !== 'open') return;
    const retry = (): unknown => this.#stage === 'open' && this.#attempt(effect, failures + 1);
    this.#timers.set(id, setTimeout(retry, backoffMs(failures, FIRST_RETRY_MS, MAX_RETRY_MS)));
  }
}
