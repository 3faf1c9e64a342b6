import type { BatonError, RuntimeOptions } from '@batonkit/core';
import { type LoopbackConfig, LoopbackTransport } from '@batonkit/transport-loopback';
import { startBot } from '../games/bot.ts';
import type { AnyRuntime, Game } from '../games/game.ts';
import { COLOURS, NAMES } from '../games/profile.ts';
import { FreezableClock } from './freezable-clock.ts';

export type Fault = 'cut' | 'frozen' | 'crashed';

/** One simulated machine: a runtime with a network link and a clock of its own, all of which can be broken. */
export class LabPeer {
  readonly name: string;
  readonly colour: string;
  /** Which of the names and colours it has. */
  readonly lane: number;
  readonly transport: LoopbackTransport;
  readonly runtime: AnyRuntime;
  readonly #game: Game;
  readonly #clock = new FreezableClock();
  #stopBot: (() => void) | undefined;
  hasJoined = false;
  fault: Fault | undefined;
  error: BatonError | undefined;

  constructor(game: Game, lane: number, config: LoopbackConfig, options: RuntimeOptions) {
    this.#game = game;
    this.lane = lane;
    this.name = NAMES[lane];
    this.colour = COLOURS[lane];
    this.transport = new LoopbackTransport(config);
    this.runtime = game.join(this.transport, { ...options, clock: this.#clock, metadata: { name: '', colour: lane } });
  }

  /** Whether its code runs, whatever the state of its link. */
  get isAwake(): boolean {
    return this.hasJoined && this.fault !== 'frozen' && this.runtime.getStatus() !== 'closed';
  }

  setBot(isOn: boolean): void {
    if (isOn) this.#stopBot ??= startBot(this.#game, this.runtime);
    else {
      this.#stopBot?.();
      this.#stopBot = undefined;
    }
  }

  /** Every fault is silent: the link goes first, so that nobody hears a goodbye. */
  suffer(fault: Fault): void {
    this.fault = fault;
    this.transport.cut();
    if (fault === 'frozen') this.#clock.freeze();
    if (fault === 'crashed') this.destroy();
  }

  /** Undoes a cut or a freeze. */
  recover(): void {
    this.fault = undefined;
    this.#clock.thaw();
    this.transport.heal();
  }

  destroy(): void {
    this.setBot(false);
    this.runtime.destroy();
  }
}
