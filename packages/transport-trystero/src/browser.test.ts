import { requireProgram } from '@baton-internal/test-kit';
import { testConformance, testLinks, useStage } from '@baton-internal/webrtc-kit/testing';
import { describe } from 'vitest';

const chromium = await requireProgram('chromium');

const subjectFor = (signalling) => ({
  entry: new URL(`./testing/${signalling}-page.ts`, import.meta.url),
  signalling,
  config: (url) => ({ type: 'trystero', appId: 'tests', relayUrls: [url] }),
});

describe.skipIf(!chromium)('in Chromium, with a real Nostr relay', () => {
  const subject = subjectFor('nostr');
  const startScene = useStage(subject);
  testLinks(subject, startScene);
  testConformance(subject, startScene);
});

describe.skipIf(!chromium).each(['mqtt', 'torrent'])('in Chromium, with real %s signalling', (signalling) => {
  const subject = subjectFor(signalling);
  const startScene = useStage(subject);
  testLinks(subject, startScene);
  testConformance(subject, startScene);
});
