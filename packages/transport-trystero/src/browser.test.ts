import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { requireProgram, startDelayingProxy, startTurn } from '@baton-internal/test-kit';
import {
  eventually,
  expectBotToPlay,
  expectMesh,
  report,
  testConformance,
  testLinks,
  testMatch,
  testSlowSignalling,
  useStage,
} from '@baton-internal/webrtc-kit/testing';
import { describe, expect, test } from 'vitest';
import { trystero } from './index.ts';
import { testPrivateMembers } from './testing/private-members-suite.ts';
import { testRelays } from './testing/relay-suite.ts';

const chromium = await requireProgram('chromium');

const subjectFor = (signalling) => ({
  entry: new URL(`./testing/${signalling}-page.ts`, import.meta.url),
  signalling,
  config: (url) => ({ type: 'trystero', appId: 'tests', relayUrls: [url] }),
});

describe.skipIf(!chromium)('in Chromium, with a real Nostr relay', () => {
  const subject = subjectFor('nostr');
  const startScene = useStage(subject);
  testSlowSignalling(subject, startScene);
  testLinks(subject, startScene);
  testRelays(startScene);
  testPrivateMembers(startScene);
  testMatch(startScene);
  testConformance(subject, startScene);

  test.concurrent("carries an app's audio through getRoom, whose handlers are the app's to set", async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.open()];
    await a.evaluate(() => {
      const room = testPage.transport.getRoom();
      const { stream } = new AudioContext().createMediaStreamDestination();
      room.onPeerJoin = (target) => room.addStream(stream, { target });
      room.onPeerLeave = () => {};
    });
    await scene.connect(b);
    await b.evaluate(() => {
      const room = testPage.transport.getRoom();
      const { stream } = new AudioContext().createMediaStreamDestination();
      room.onPeerJoin = (target) => room.addStream(stream, { target });
    });
    await expectMesh([a, b]);
    const tracks = () =>
      Object.values(testPage.transport.getRoom().getPeers()).flatMap((connection) =>
        connection.getTransceivers().filter(({ currentDirection }) => /recv/.test(currentDirection)),
      ).length;
    for (const page of [a, b]) await eventually(async () => expect(await page.evaluate(tracks)).toBe(1));
    await expectMesh([a, b]);
  });

  test.concurrent('links peers with one password, and tells a peer that can see it has another', async (context) => {
    const scene = startScene(context);
    const pages = [await scene.open(), await scene.open()];
    const outcomes = pages.map((page, index) => scene.connect(page, { password: `${index}`, discoveryMs: 10_000 }));
    // Only the peer that is sent the offer finds that it cannot read it.
    expect(await Promise.race(outcomes)).toMatchObject({ code: 'wrong-password' });
    for (const page of pages) expect((await report(page)).peers).toEqual([]);
    for (const page of pages) await page.evaluate(() => testPage.transport.disconnect());
    for (const page of pages) await scene.connect(page, { roomId: `${scene.config.roomId}-2`, password: 'same' });
    await expectMesh(pages);
  });

  test.concurrent('keeps two rooms apart on one shared connection, and refuses the same room twice', async (context) => {
    const scene = startScene(context);
    const pages = [await scene.join(), await scene.join()];
    await expectMesh(pages);
    const firsts = await Promise.all(pages.map((page) => page.evaluateHandle(() => testPage.transport)));
    expect(await scene.connect(pages[0])).toMatchObject({ code: 'already-in-room' });

    for (const page of pages) await scene.connect(page, { roomId: `${scene.config.roomId}-2` });
    await expectMesh(pages);
    await firsts[0].evaluate((first) => first.disconnect());
    await eventually(async () => expect(await firsts[1].evaluate((first) => first.getPeerIds())).toEqual([]));
    await expectMesh(pages);
  });

  test.concurrent('comes back after a beforeunload that did not unload the page', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.join()];
    await expectMesh([a, b]);
    await a.evaluate(() => dispatchEvent(new Event('beforeunload')));
    // The first link after the return sometimes drops once more.
    for (const page of [a, b]) await eventually(async () => expect((await report(page)).leaves).toBeGreaterThan(0));
    await expectMesh([a, b]);
    await expectMesh([a, b, await scene.join()]);
  });

  test.concurrent('explains that an insecure page will not do', async (context) => {
    const scene = startScene(context);
    expect(await scene.connect(await scene.openInsecure())).toMatchObject({
      code: 'insecure-context',
      message: expect.stringContaining('https'),
    });
  });

  test.concurrent('plays with a bot in Node, on werift', async (context) => {
    context.skip(!(await requireProgram('turnserver')));
    const scene = startScene(context);
    const { RTCPeerConnection } = await import('werift');
    // Given no STUN server, werift calls a public one.
    const { stunUrl } = await scene.own(startTurn());
    class LocalConnection extends RTCPeerConnection {
      constructor(config) {
        super({ ...config, iceAdditionalHostAddresses: ['127.0.0.1'] });
      }
    }
    Object.assign(globalThis, { RTCPeerConnection: LocalConnection });
    await expectBotToPlay(trystero.create({ ...scene.config, iceServers: [{ urls: stunUrl }] }), await scene.join());
  });
});

describe.skipIf(!chromium).each(['mqtt', 'torrent'])('in Chromium, with real %s signalling', (signalling) => {
  const subject = subjectFor(signalling);
  const startScene = useStage(subject);
  testSlowSignalling(subject, startScene);

  test.concurrent('joins a host who is far from the server, from near it', async (context) => {
    const scene = startScene(context);
    const far = await scene.own(startDelayingProxy(scene.signallingUrl, { oneWayMs: 800, setUpMs: 0 }));
    const host = await scene.join({ relayUrls: [far.url] });
    expect((await report(await scene.join({ discoveryMs: undefined }))).peers).toEqual([(await report(host)).id]);
  });

  // Once peers have met, the strategy plays no part.
  testConformance(subject, startScene, /same moment|Unicode|unreachable/);

  test.concurrent('redials a failed link, and an empty icecandidate event still ends the wait for a silent TURN server', async (context) => {
    const scene = startScene(context);
    const silent = createSocket('udp4').bind(0, '127.0.0.1');
    context.onTestFinished(() => void silent.close());
    await once(silent, 'listening');
    const turn = { urls: `turn:127.0.0.1:${silent.address().port}`, username: 'nobody', credential: 'home' };
    const options = { turnServers: [turn], dialTimeoutMs: 6_000 };
    const [a, b] = [await scene.join(options), await scene.join({ ...options, discoveryMs: 10_000 })];
    expect((await report(b)).peers).toHaveLength(1);
    await expectMesh([a, b]);
    await a.evaluate(() => Object.values(testPage.transport.getRoom().getPeers())[0].close());
    for (const page of [a, b]) await eventually(async () => expect((await report(page)).leaves).toBe(1));
    await expectMesh([a, b]);
  });
});
