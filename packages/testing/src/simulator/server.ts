import type { Player } from '@batonkit/core';
import { DedicatedHost } from '@batonkit/core/internal';
import type { VirtualTransport } from '../network/virtual-transport.ts';
import { type Instrumented, instrument, PLANNED_FAILURE } from './instrument.ts';
import type { Host, Room } from './room.ts';

/** How long a save takes to reach the store. */
const STORE_MS = 30;

/** A dedicated server that confirms only what it has stored, and that is started again after each stop. */
export class Server implements Host {
  readonly name = 'the server';
  readonly playerId = 'server';
  transport!: VirtualTransport;
  isRunning = false;
  readonly #room: Room;
  #host!: DedicatedHost<Instrumented>;
  #stored: Uint8Array | undefined;
  #starts = 0;
  #hasCrashed = false;

  constructor(room: Room) {
    this.#room = room;
    this.start();
  }

  get wholeState(): Instrumented {
    return this.#host.getState();
  }

  get head(): string {
    return this.wholeState.head;
  }

  get players(): readonly Player[] {
    return this.#host.getPlayers();
  }

  /** Starts a process, from what the last one stored. */
  start(): void {
    const room = this.#room;
    const { givenTimeoutMs: hostTimeoutMs, reconnectGraceMs, password } = room.plan;
    const transport = room.networks[0].createTransport({ name: `server${++this.#starts}`, isServer: true });
    const game = instrument(room.game, room.ledger, () => {});
    const host = new DedicatedHost<Instrumented>(game as never, transport, {
      ...{ hostTimeoutMs, reconnectGraceMs, password, params: room.options.params, clock: transport.clock },
      ...{ restore: this.#stored, recovered: this.#hasCrashed, confirmWhenStored: true },
      ...room.identities.optionsFor(),
    });
    host.onWarning(() => {});
    host.onError((error) => {
      if (error.message !== PLANNED_FAILURE) room.flag("The game's own code", `the server had ${error}`, error);
    });
    this.#stored ??= host.save();
    let isStoring = false;
    host.onChange(() => {
      room.checkInvariant(this);
      if (isStoring) return;
      isStoring = true;
      transport.clock.setTimer(() => {
        isStoring = false;
        if (this.#host !== host || !this.isRunning) return;
        this.#stored = host.save();
        host.markStored(host.version);
      }, STORE_MS);
    });
    this.transport = transport;
    this.#host = host;
    this.isRunning = true;
  }

  /** Stores the match and stops, as for a deploy. */
  stop(): void {
    if (!this.isRunning) return;
    this.isRunning = this.#hasCrashed = false;
    this.#host.destroy();
    this.#stored = this.#host.save();
  }

  /** Dies, losing what it had not stored. */
  crash(reported: boolean): void {
    this.isRunning = false;
    this.#hasCrashed = true;
    this.transport.crash({ reported });
  }
}
