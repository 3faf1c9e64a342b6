import { TestPage } from '@baton-internal/webrtc-kit/testing/page';
import { trysteroWith } from '../strategy.ts';

new TestPage(
  trysteroWith(() => import('@trystero-p2p/nostr')),
  { keepsSockets: true },
);

Object.assign(globalThis, { loadLibrary: () => import('@trystero-p2p/nostr') });
