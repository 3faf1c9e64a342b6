import { TestPlayer } from '@baton-internal/webrtc-kit/testing/player';
import { createTransport, type RuntimeOptions, type Transport, type TransportConfig } from '@batonkit/core';
import { peerjs } from '@batonkit/transport-peerjs';
import { trystero } from '@batonkit/transport-trystero';
import { ws } from '@batonkit/transport-ws';

const gamePage = {
  /** The transport that `play` made. */
  transport: undefined as Transport | undefined,

  /** Joins a match as `window.player`. Gives the error, if there is one. */
  play(config: TransportConfig | TransportConfig[], options?: RuntimeOptions) {
    this.transport = createTransport(config, [peerjs, trystero, ws]);
    globalThis.player = new TestPlayer(this.transport, options);
    return player.play();
  },
};

Object.assign(globalThis, { gamePage });
