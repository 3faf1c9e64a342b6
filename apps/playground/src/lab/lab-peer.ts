import type { BatonError, RuntimeOptions } from '@batonkit/core';
import { type LoopbackConfig, LoopbackTransport } from '@batonkit/transport-loopback';
import { startBot } from '../games/bot.ts';
import type { AnyRuntime, Game } from '../games/game.ts';
import { COLOURS, NAMES } from '../games/profile.ts';
import { FreezableClock } from './freezable-clock.ts';
import { TabStorage } from './tab-storage.ts';

export type Fault = 'cut' | 'frozen' | 'crashed';

/** A machine that starts again has the storage of its last run. */
export type PeerOptions = RuntimeOptions & { storage?: TabStorage };

/** One simulated machine: a runtime with a network link and a clock of its own, all of which can be broken. */
export class LabPeer {
  readonly name: string;
  readonly colour: string;
  /** Which of the names and colours it has. */
  readonly slot: number;
  readonly transport: LoopbackTransport;
  readonly runtime: AnyRuntime;
  readonly #game: Game;
  readonly #storage: TabStorage;
  readonly #clock = new FreezableClock();
  #stopBot: (() => void) | undefined;
  hasJoined = false;
  fault: Fault | undefined;
  error: BatonError | undefined;

  constructor(game: Game, slot: number, config: LoopbackConfig, options: PeerOptions) {
    this.#game = game;
    this.slot = slot;
    this.name = NAMES[slot];
    this.colour = COLOURS[slot];
    this.transport = new LoopbackTransport(config);
    this.#storage = options.storage ?? new TabStorage();
    const metadata = { name: '', colour: slot };
    this.runtime = game.join(this.transport, { ...options, clock: this.#clock, storage: this.#storage, metadata });
  }

  /** What a reloaded page would find. */
  get resumeOptions(): PeerOptions {
    return { resumeToken: this.runtime.getResumeToken(), storage: this.#storage };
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
  fail(fault: Fault): void {
    this.fault = fault;
    this.transport.cut();
    if (fault === 'frozen') this.#clock.freeze();
    if (fault !== 'crashed') return;
    this.#storage.isReadOnly = true;
    this.destroy();
    this.#storage.isReadOnly = false;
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
