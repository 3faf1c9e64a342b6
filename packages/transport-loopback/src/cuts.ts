import type { PeerId } from '@batonkit/core';

/** Which of one peer's links are cut, and the reliable traffic that waits for each to heal, as it would in TCP. */
export class Cuts {
  #areAllCut = false;
  /** The links that differ from `#areAllCut`. */
  readonly #exceptions = new Set<PeerId>();
  readonly #held = new Map<PeerId, { steps: (() => void)[]; bytes: number }>();

  /** Cuts or heals the link to one peer, or to all, future ones included. */
  set(isCut: boolean, peerId?: PeerId): void {
    if (peerId === undefined) {
      this.#areAllCut = isCut;
      this.#exceptions.clear();
    } else if (isCut === this.#areAllCut) this.#exceptions.delete(peerId);
    else this.#exceptions.add(peerId);
    for (const heldFor of [...this.#held.keys()]) this.#release(heldFor);
  }

  /** Whether nothing passes to or from this peer. */
  isCut(peerId: PeerId): boolean {
    return this.#areAllCut !== this.#exceptions.has(peerId);
  }

  /** Runs a step of reliable traffic now if the link is whole, and otherwise in its turn once it is. */
  pass(peerId: PeerId, step: () => void, outgoingBytes = 0): void {
    let held = this.#held.get(peerId);
    if (!held && !this.isCut(peerId)) return void step();
    held ??= { steps: [], bytes: 0 };
    held.steps.push(step);
    held.bytes += outgoingBytes;
    this.#held.set(peerId, held);
  }

  /** Outgoing bytes that wait for this link to heal. */
  getHeldBytes(peerId: PeerId): number {
    return this.#held.get(peerId)?.bytes ?? 0;
  }

  /** Drops the waiting traffic. The cuts stay. */
  dropHeld(): void {
    this.#held.clear();
  }

  #release(peerId: PeerId): void {
    // A step can send, cut or disconnect, so everything is looked up again after each.
    while (!this.isCut(peerId) && this.#held.has(peerId)) {
      const step = this.#held.get(peerId)?.steps.shift();
      if (step) step();
      else this.#held.delete(peerId);
    }
  }
}
