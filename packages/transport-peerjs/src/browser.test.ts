import { requireProgram } from '@baton-internal/test-kit';
import { testConformance, testLinks, useStage } from '@baton-internal/webrtc-kit/testing';
import { describe } from 'vitest';

const subject = {
  entry: new URL('./testing/page.ts', import.meta.url),
  signalling: 'peerjs',
  config: (url) => ({ type: 'peerjs', url }),
};

describe.skipIf(!(await requireProgram('chromium')))('in Chromium, with a real PeerServer', () => {
  const startScene = useStage(subject);
  testLinks(subject, startScene);
  testConformance(subject, startScene);
});
