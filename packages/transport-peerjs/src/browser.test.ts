import { requireProgram, startDelayingProxy } from '@baton-internal/test-kit';
import {
  eventually,
  expectBotToPlay,
  expectMesh,
  expectOneMatch,
  joinMatch,
  report,
  testConformance,
  testLinks,
  testMatch,
  testSlowSignalling,
  useStage,
} from '@baton-internal/webrtc-kit/testing';
import { describe, expect, test } from 'vitest';
import { peerjs } from './index.ts';
import { testPrivateMembers } from './testing/private-members-suite.ts';

const subject = {
  entry: new URL('./testing/page.ts', import.meta.url),
  signalling: 'peerjs',
  // The first peer dials every slot, so a small room makes for quicker tests.
  config: (url) => ({ type: 'peerjs', url, maxPeers: 5 }),
};

/** The slots that a page holds, as its open sockets to the PeerServer show. */
function slotsOf(page) {
  return page.evaluate(() =>
    testPage.resources.sockets
      .filter(({ readyState }) => readyState === WebSocket.OPEN)
      .flatMap(({ url }) => /-(\d{1,3})&token/.exec(url)?.[1] ?? [])
      .map(Number),
  );
}
const expectSlot = (page, slot) => eventually(async () => expect(await slotsOf(page)).toEqual([slot]));
const anyButFirst = expect.toSatisfy((slot) => slot > 0);

describe.skipIf(!(await requireProgram('chromium')))('in Chromium, with a real PeerServer', () => {
  const startScene = useStage(subject);
  testSlowSignalling(subject, startScene);
  testLinks(subject, startScene);
  testPrivateMembers(startScene);
  testMatch(startScene);
  testConformance(subject, startScene);

  test.concurrent('refills the first slot when its holder leaves, with no link lost', async (context) => {
    const scene = startScene(context);
    const [a, b, c] = [await scene.join(), await scene.join(), await scene.join()];
    await expectMesh([a, b, c]);
    await a.close();
    await eventually(async () =>
      expect([...(await slotsOf(b)), ...(await slotsOf(c))].sort()).toEqual([0, anyButFirst]),
    );
    await expectMesh([b, c]);
    for (const page of [b, c]) expect((await report(page)).leaves).toBe(1);
  });

  test.concurrent('is found in a later slot, and takes another if its own is taken while it is cut off', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startDelayingProxy(scene.config.url));
    const [a, b] = [await scene.join({ url: line.url }), await scene.join()];
    await expectMesh([a, b]);
    await expectSlot(b, anyButFirst);
    line.cut();
    const c = await scene.join({ discoveryMs: 10_000 });
    expect((await report(c)).peers).toEqual([(await report(b)).id]);
    await expectSlot(c, 0);
    line.mend();
    await expectMesh([a, b, c]);
    await expectSlot(a, anyButFirst);
    expect((await report(a)).leaves).toBe(0);
  });

  test.concurrent('does not take a room to be empty while its first slot is held in silence', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startDelayingProxy(scene.config.url));
    const [a, b] = [await scene.join({ url: line.url }), await scene.open()];
    line.cut({ serverNotices: false });
    expect(await scene.connect(b, { connectTimeoutMs: 6_000 })).toMatchObject({ code: 'room-unresponsive' });
    expect((await report(b)).statuses).toEqual(['connecting', 'reconnecting']);
    line.mend();
    await expectMesh([a, b]);
  });

  test.concurrent('takes a room to be empty once the server has freed its silent slot', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startDelayingProxy(scene.config.url));
    const [, b] = [await scene.join({ url: line.url }), await scene.open()];
    line.cut({ serverNotices: false });
    const joining = scene.connect(b, { connectTimeoutMs: 25_000 });
    await expectSlot(b, anyButFirst);
    line.cut();
    expect(await joining).toBeUndefined();
    expect(await slotsOf(b)).toEqual([0]);
  });

  test.concurrent('joins when each socket to the PeerServer takes seconds, with no wait for its slot', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startDelayingProxy(scene.config.url, { setUpMs: 7_000 }));
    const [host, guest] = [await joinMatch(scene), await scene.open()];
    await joinMatch(scene, { url: line.url }, guest);
    expect(await slotsOf(guest)).toEqual([]);
    await expectOneMatch([host, guest]);
  });

  test.concurrent('finds a slow room whose first slot is free', async (context) => {
    const scene = startScene(context);
    const cutOff = await scene.own(startDelayingProxy(scene.config.url));
    const far = await scene.own(startDelayingProxy(scene.config.url, { oneWayMs: 500, setUpMs: 0 }));
    await scene.join({ url: cutOff.url });
    const [b, c] = [await scene.join({ url: far.url }), await scene.open()];
    await expectSlot(b, anyButFirst);
    cutOff.cut();
    expect(await scene.connect(c, { url: far.url, discoveryMs: undefined })).toBeUndefined();
    expect((await report(c)).peers).toEqual([(await report(b)).id]);
  });

  test.concurrent("by default uses PeerJS's STUN server, and not its TURN service, which has closed", async (context) => {
    const scene = startScene(context);
    const page = await scene.open();
    // The servers are recorded and then withheld, so that nothing tries to reach them.
    const configured = await page.evaluateHandle(() => {
      const configured = [];
      window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
        construct(target, [config]) {
          configured.push(config.iceServers.flatMap(({ urls }) => urls));
          return new target({ iceServers: [] });
        },
      });
      return configured;
    });
    expect(await scene.connect(page, { iceServers: undefined })).toBeUndefined();
    expect((await configured.jsonValue()).at(-1)).toEqual([expect.stringMatching(/^stun:/)]);
  });

  test.concurrent('keeps its address and redials when the server never noticed that it was gone', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startDelayingProxy(scene.config.url));
    const [a, b] = [await scene.join({ url: line.url }), await scene.join({ dialTimeoutMs: 60_000 })];
    await expectMesh([a, b]);
    const { id } = await report(a);
    line.cut({ serverNotices: false });
    await a.evaluate(() => testPage.dropLinks());
    await eventually(async () => expect((await report(b)).leaves).toBe(1));
    line.mend();
    await expectMesh([a, b]);
    expect((await report(a)).id).toBe(id);
  });

  test.concurrent('works on an insecure page', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.openInsecure()];
    expect(await scene.connect(b)).toBeUndefined();
    await expectMesh([a, b]);
  });

  test.concurrent("passes on the server's reason for a refusal", async (context) => {
    const scene = startScene(context);
    expect(await scene.connect(await scene.open(), { key: 'wrong' })).toMatchObject({
      code: 'signalling-failed',
      message: expect.stringContaining('Invalid key'),
    });
  });

  test.concurrent('plays with a bot in Node, on node-datachannel', async (context) => {
    const scene = startScene(context);
    const { RTCPeerConnection, RTCSessionDescription } = await import('node-datachannel/polyfill');
    /** As it loads, PeerJS tries out a connection with its public servers, and this polyfill would call them. */
    class LocalConnection extends RTCPeerConnection {
      constructor(config) {
        super({ ...config, iceServers: [], bindAddress: '127.0.0.1' });
      }
    }
    Object.assign(globalThis, { RTCPeerConnection: LocalConnection, RTCSessionDescription });
    await expectBotToPlay(peerjs.create(scene.config), await scene.join());
  });
});
