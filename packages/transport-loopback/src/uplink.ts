import type { Clock, PeerId } from '@batonkit/core';
import type { NetworkConditions } from './config.ts';

/** TCP's usual floor on the wait before it sends again. */
const MIN_RETRANSMIT_MS = 200;
/** Lets a reliable message through in the end, even at a loss of 1. */
const MAX_RETRANSMITS = 10;

/** Works out how long each message that one peer sends will take. It holds no messages and sets no timers. */
export class Uplink {
  readonly #clock: Clock;
  #conditions: Required<NetworkConditions> = { latencyMs: 0, jitterMs: 0, loss: 0, bytesPerSecond: 0 };
  #randomState = 0;
  /** Messages still waiting for bandwidth, oldest first. */
  readonly #backlog: { peerId: PeerId; bytes: number; leavesAt: number }[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Changes the conditions that are given, for messages sent from now on. */
  setConditions(changes: NetworkConditions): void {
    const now = this.#conditions;
    this.#conditions = {
      latencyMs: changes.latencyMs ?? now.latencyMs,
      jitterMs: changes.jitterMs ?? now.jitterMs,
      loss: changes.loss ?? now.loss,
      bytesPerSecond: changes.bytesPerSecond ?? now.bytesPerSecond,
    };
  }

  /** Starts the sequence of draws that belongs to this seed and stream. */
  seed(seed: number, stream: number): void {
    this.#randomState = scramble(scramble(seed) + stream);
  }

  /** Milliseconds until a message sent now arrives, or undefined if it is lost. */
  transmit(peerId: PeerId, bytes: number, reliable: boolean): number | undefined {
    const { latencyMs, jitterMs, loss } = this.#conditions;
    let delayMs = this.#waitForBandwidth(peerId, bytes) + latencyMs + jitterMs * this.#random();
    for (let retransmits = 0; retransmits < MAX_RETRANSMITS && this.#random() < loss; retransmits++) {
      if (!reliable) return undefined;
      delayMs += Math.max(MIN_RETRANSMIT_MS, 2 * (latencyMs + jitterMs));
    }
    return delayMs;
  }

  /** Bytes for this peer that are still waiting for bandwidth. */
  getBufferedBytes(peerId: PeerId): number {
    this.#forgetDeparted(this.#clock.now());
    return this.#backlog.reduce((sum, entry) => (entry.peerId === peerId ? sum + entry.bytes : sum), 0);
  }

  #waitForBandwidth(peerId: PeerId, bytes: number): number {
    const { bytesPerSecond } = this.#conditions;
    const now = this.#clock.now();
    this.#forgetDeparted(now);
    if (bytesPerSecond === 0) return 0;
    const leavesAt = (this.#backlog.at(-1)?.leavesAt ?? now) + (bytes * 1000) / bytesPerSecond;
    this.#backlog.push({ peerId, bytes, leavesAt });
    return leavesAt - now;
  }

  #forgetDeparted(now: number): void {
    const firstWaiting = this.#backlog.findIndex((entry) => entry.leavesAt > now);
    this.#backlog.splice(0, firstWaiting < 0 ? this.#backlog.length : firstWaiting);
  }

  #random(): number {
    this.#randomState = (this.#randomState + 0x9e3779b9) | 0;
    return scramble(this.#randomState) / 2 ** 32;
  }
}

/** MurmurHash3's finaliser: neighbouring inputs give unrelated outputs. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
