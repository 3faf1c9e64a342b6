import type { PeerId, Transport } from '@batonkit/core';
import type { ConformanceHarness } from './harness.ts';
import { payload, sameBytes } from './payloads.ts';
import { Probe } from './probe.ts';

const POLL_MS = 5;
const END_MARK = payload(0xffff, 9);

/** Throws unless the condition holds. */
export function check(condition: boolean, failure: string): asserts condition {
  if (!condition) throw new Error(failure);
}

/** Waits in real time. */
export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** One run of one case: its room, its peers and its waits. */
export class Trial {
  readonly harness: ConformanceHarness;
  /** Never used before, so that runs can share a server. */
  readonly roomId = `room-${Math.random().toString(36).slice(2, 12)}`;
  readonly #probes: Probe[] = [];
  readonly #timeoutMs: number;

  constructor(harness: ConformanceHarness) {
    this.harness = harness;
    this.#timeoutMs = harness.timeoutMs ?? 20_000;
  }

  /** Runs a case, then closes every transport that it made, whatever the outcome. */
  async run(body: (trial: Trial) => Promise<void>): Promise<void> {
    try {
      await body(this);
      await this.disconnectAll();
      this.#checkFaults();
    } finally {
      await this.disconnectAll().catch(() => {});
      for (const { transport } of this.#probes) await this.harness.dispose?.(transport);
    }
  }

  /** Starts recording a transport, and closes it when the case ends. */
  watch(transport: Transport): Probe {
    const probe = new Probe(`Peer ${this.#probes.length + 1}`, transport);
    this.#probes.push(probe);
    return probe;
  }

  /** A peer that has not connected yet. */
  async create(roomId = this.roomId): Promise<Probe> {
    return this.watch(await this.harness.create(roomId));
  }

  /** Connects a peer. */
  connect(probe: Probe): Promise<void> {
    return this.within(probe.transport.connect(), `${probe.name}'s connect()`);
  }

  /** Disconnects a peer. */
  disconnect(probe: Probe): Promise<void> {
    return this.within(probe.disconnect(), `${probe.name}'s disconnect()`);
  }

  /** Disconnects every peer made so far. */
  async disconnectAll(): Promise<void> {
    await Promise.all(this.#probes.map((probe) => this.disconnect(probe)));
  }

  /** Peers that entered a room one after another, and all know each other. */
  async room(size: number, roomId = this.roomId): Promise<Probe[]> {
    const probes: Probe[] = [];
    while (probes.length < size) {
      const probe = await this.create(roomId);
      await this.connect(probe);
      probes.push(probe);
    }
    await this.meet(probes);
    return probes;
  }

  /** Waits until these peers know each other and no one else. */
  async meet(probes: readonly Probe[]): Promise<void> {
    for (const probe of probes) {
      const others = probes.filter((other) => other !== probe);
      await this.until(
        () => probe.joined.size === others.length && others.every((other) => probe.joined.has(other.id)),
        `${probe.name} to know exactly ${others.map((other) => other.name).join(', ') || 'no one'}`,
      );
    }
  }

  /** Sends copies, since a transport owns what it is given. */
  send(sender: Probe, messages: readonly Uint8Array[], target?: PeerId | readonly PeerId[]): void {
    for (const data of messages) sender.transport.send(data.slice(), target);
  }

  /**
   * Checks that exactly these messages have come from the sender since the last such check. A last message is sent
   * behind them: once it is in, order proves that nothing else is on its way.
   */
  async expectMessages(receiver: Probe, sender: Probe, expected: readonly Uint8Array[]): Promise<void> {
    const route = `from ${sender.name} to ${receiver.name}`;
    sender.transport.send(END_MARK.slice(), receiver.id);
    await this.until(() => receiver.from(sender).some((data) => sameBytes(data, END_MARK)), `the messages ${route}`);
    const received = receiver.from(sender).slice(0, -1);
    const rest = receiver.messages.filter(({ senderId }) => senderId !== sender.id);
    receiver.messages.splice(0, Infinity, ...rest);
    check(received.length === expected.length, `${received.length} messages came ${route}, not ${expected.length}.`);
    const wrong = expected.findIndex((data, index) => !sameBytes(data, received[index]));
    check(wrong < 0, `Message ${wrong} ${route} (${expected[wrong]?.length} bytes) is damaged or out of order.`);
  }

  /** Checks that each of these peers can reach each of the others. */
  async expectTraffic(probes: readonly Probe[]): Promise<void> {
    for (const [index, sender] of probes.entries()) {
      this.send(sender, [payload(index)]);
      for (const receiver of probes) {
        if (receiver !== sender) await this.expectMessages(receiver, sender, [payload(index)]);
      }
    }
  }

  /** Waits for a condition, and names it if it never comes. */
  async until(condition: () => boolean | Promise<boolean>, what: string): Promise<void> {
    const deadline = performance.now() + this.#timeoutMs;
    for (;;) {
      this.#checkFaults();
      if (await condition()) return;
      if (performance.now() > deadline) throw this.#timeout(what);
      await pause(POLL_MS);
    }
  }

  /** Waits for a promise, and names it if it never settles. */
  async within<T>(promise: Promise<T>, what: string): Promise<T> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.#timeout(what)), this.#timeoutMs);
    });
    try {
      return await Promise.race([promise, expiry]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Gives something that must not happen the time to happen. */
  quiet(): Promise<void> {
    return pause(this.harness.quietMs ?? 200);
  }

  #checkFaults(): void {
    const [fault] = this.#probes.flatMap((probe) => probe.faults);
    check(fault === undefined, fault);
  }

  #timeout(what: string): Error {
    const errors = this.#probes.flatMap(({ name, errors }) => errors.map((error) => ` ${name}: ${error.message}`));
    return new Error(`Waited ${this.#timeoutMs} ms for ${what}.${errors.join('')}`);
  }
}

/** Cases by name. */
export type Cases = Record<string, (trial: Trial) => Promise<void>>;
