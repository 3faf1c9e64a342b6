import { TestPlayer } from '@baton-internal/webrtc-kit/testing/player';
import { createTransport, type Transport, type TransportConfig } from '@batonkit/core';
import { peerjs } from '@batonkit/transport-peerjs';
import { trystero } from '@batonkit/transport-trystero';
import { ws } from '@batonkit/transport-ws';

const providers = [peerjs, trystero, ws];

const networkPage = {
  /** The transport that `play` made. */
  transport: undefined as Transport | undefined,

  /** Joins a match as `window.player`. Gives the error, if there is one. */
  play(config: TransportConfig | TransportConfig[], { reliableOnly = false } = {}) {
    this.transport = createTransport(config, providers);
    if (reliableOnly) Object.assign(this.transport, { supportsUnreliable: false });
    // Under loss, the reliable channel can stall for longer than the usual timeout. That is to be measured, not healed.
    globalThis.player = new TestPlayer(this.transport, reliableOnly ? { hostTimeoutMs: 10_000 } : {});
    return player.play();
  },

  switchTo: (config: TransportConfig) => player.runtime.switchTransport(createTransport(config, providers)),
};

Object.assign(globalThis, { networkPage });

/** The type of `window.networkPage`. */
export type NetworkPage = typeof networkPage;
