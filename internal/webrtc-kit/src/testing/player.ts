import { defineGame, GameRuntime, type RuntimeOptions, type Transport } from '@batonkit/core';
import * as z from 'zod/mini';

const MOVE_INTERVAL_MS = 50;

/** Each player counts upwards. A move that is lost, repeated or out of order is refused. */
const countingGame = defineGame({
  setup: () => ({ tick: 0, counts: {} as Record<string, number> }),
  actions: {
    count: {
      input: z.number(),
      apply(state, { playerId, reject }, next) {
        if (next !== (state.counts[playerId] ?? 0) + 1) reject(`${next} came after ${state.counts[playerId]}`);
        state.counts[playerId] = next;
      },
    },
  },
  tick(state) {
    state.tick++;
  },
});

/** Plays without a pause, in the browser, and keeps a log. Times are the wall clock's, which all pages share. */
export class TestPlayer {
  readonly runtime;
  /** When each tick was first seen. */
  readonly ticks: { tick: number; at: number }[] = [];
  /** When each move was confirmed. */
  readonly confirmedAt: number[] = [];
  readonly startedAt: number = Date.now();
  readonly #hosts = new Set<string | undefined>();
  readonly #refusals: string[] = [];
  readonly #errors: string[] = [];
  readonly #moves: Promise<void>[] = [];
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(transport: Transport, options?: RuntimeOptions) {
    this.runtime = new GameRuntime(countingGame, transport, options);
    this.runtime.onError(({ code }) => this.#errors.push(code));
    this.runtime.onHostChange((hostId) => this.#hosts.add(hostId));
    this.runtime.onChange(({ tick }) => {
      if (tick !== this.ticks.at(-1)?.tick) this.ticks.push({ tick, at: Date.now() });
    });
  }

  /** Joins and starts to move. Gives the error, if there is one. */
  async play(): Promise<{ code: string; message: string } | undefined> {
    try {
      await this.runtime.ready;
    } catch (error) {
      const { code, message } = error as { code: string; message: string };
      return { code, message };
    }
    this.#hosts.add(this.runtime.getHostId());
    this.#timer = setInterval(() => this.#moves.push(this.#move(this.#moves.length + 1)), MOVE_INTERVAL_MS);
  }

  /** Stops moving, and waits for every answer. */
  async rest(): Promise<void> {
    clearInterval(this.#timer);
    await Promise.all(this.#moves);
  }

  /** The match as this player has seen it. */
  report() {
    return {
      id: this.runtime.getPlayerId(),
      status: this.runtime.getStatus(),
      hosts: [...this.#hosts],
      counts: this.runtime.getState().counts,
      confirmed: this.confirmedAt.length,
      refusals: this.#refusals,
      errors: this.#errors,
      paths: this.runtime.getStats().paths,
    };
  }

  async #move(next: number): Promise<void> {
    const result = await this.runtime.submitAction('count', next);
    if (result.ok) this.confirmedAt.push(Date.now());
    else this.#refusals.push(`${result.code}: ${result.reason}`);
  }
}

declare global {
  var player: TestPlayer;
}
