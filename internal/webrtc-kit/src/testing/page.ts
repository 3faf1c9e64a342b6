import type {
  BatonError,
  RuntimeOptions,
  Transport,
  TransportConfig,
  TransportProvider,
  TransportStatus,
} from '@batonkit/core';
import { conformanceCases } from '@batonkit/testing';
import { TestPlayer } from './player.ts';
import { type Resources, trackResources } from './resources.ts';

/** The part of the suites that runs in the browser, as `window.testPage`. */
export class TestPage {
  readonly provider: TransportProvider;
  readonly resources: Resources = trackResources();
  transport!: Transport;
  readonly #keepsSockets: boolean;
  readonly #received: string[] = [];
  readonly #statuses: TransportStatus[] = [];
  readonly #errors: string[] = [];
  #leaves = 0;

  /** `keepsSockets`: the library holds its signalling sockets for the life of the page, so they are not leaks. */
  constructor(provider: TransportProvider, { keepsSockets = false } = {}) {
    this.provider = provider;
    this.#keepsSockets = keepsSockets;
    Object.assign(window, { testPage: this });
  }

  /** Makes this page's transport and connects it. Gives the error, if there is one. */
  async connect(config: TransportConfig): Promise<{ code: string; message: string } | undefined> {
    this.transport = this.provider.create(config);
    this.transport.onMessage((data) => this.#received.push(new TextDecoder().decode(data.subarray(0, 32))));
    this.transport.onStatus((status) => this.#statuses.push(status));
    this.transport.onError((error) => this.#errors.push((error as BatonError).code));
    this.transport.onPeerLeave(() => this.#leaves++);
    return this.transport.connect().then(
      () => undefined,
      ({ code, message }) => ({ code, message }),
    );
  }

  /** Joins a match as `window.player`. Gives the error, if there is one. */
  play(config: TransportConfig, options: RuntimeOptions): ReturnType<TestPlayer['play']> {
    globalThis.player = new TestPlayer(this.provider.create(config), options);
    return player.play();
  }

  /** Sends text to every peer. */
  say(text: string, reliable = true): void {
    this.transport.send(new TextEncoder().encode(text), undefined, { reliable });
  }

  /** All that the transport has reported. */
  report() {
    return {
      id: this.transport.getPeerId(),
      peers: this.transport.getPeerIds(),
      leaves: this.#leaves,
      received: this.#received,
      statuses: this.#statuses,
      errors: this.#errors,
      diagnostics: this.transport.getDiagnostics?.(),
    };
  }

  /** How many connections, sockets and timers are open in this frame. */
  countOpen(): number {
    const { connections, sockets, timers } = this.resources;
    const openSockets = this.#keepsSockets ? [] : sockets.filter(({ readyState }) => readyState !== WebSocket.CLOSED);
    return (
      connections.filter(({ signalingState }) => signalingState !== 'closed').length + openSockets.length + timers.size
    );
  }

  /** Closes every connection of this frame, as a failed network would. */
  dropLinks(): void {
    for (const connection of this.resources.connections) connection.close();
  }

  /** Reaches Chromium's limit with closed connections, which `resources` keeps from being collected. */
  useUpConnections(): void {
    try {
      for (let count = 0; count < 1_000; count++) new RTCPeerConnection({ iceServers: [] }).close();
    } catch {
      this.resources.refusals = 0;
      return;
    }
    throw new Error('This browser allows more than 1,000 connections.');
  }

  /** Runs one conformance case, with each peer in a frame of its own. */
  async runCase(name: string, config: object, unreachable: object): Promise<void> {
    const frames: TestPage[] = [];
    const holder = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
    const create = (options: object) => async (roomId: string) => {
      const frame = Object.assign(document.createElement('iframe'), { src: location.href });
      await new Promise((resolve) => holder.appendChild(frame).addEventListener('load', resolve));
      const page = (frame.contentWindow as typeof window).testPage;
      frames.push(page);
      return page.provider.create({ ...options, roomId } as TransportConfig);
    };
    const cases = conformanceCases({
      create: create(config),
      createUnreachable: create(unreachable),
      countOpenResources: () => frames.reduce((sum, page) => sum + page.countOpen(), 0),
    });
    const [found] = cases.filter((candidate) => candidate.name === name);
    await found.run().finally(() => holder.remove());
  }
}

declare global {
  var testPage: TestPage;
}
