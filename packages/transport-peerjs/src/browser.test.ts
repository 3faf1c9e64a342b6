import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { requireProgram } from '@baton-internal/test-kit';
import {
  eventually,
  expectBotToPlay,
  expectMesh,
  report,
  testConformance,
  testLinks,
  testMatch,
  useStage,
} from '@baton-internal/webrtc-kit/testing';
import { describe, expect, test } from 'vitest';
import { peerjs } from './index.ts';

const subject = {
  entry: new URL('./testing/page.ts', import.meta.url),
  signalling: 'peerjs',
  // The first peer dials every slot, so a small room makes for quicker tests.
  config: (url) => ({ type: 'peerjs', url, maxPeers: 5 }),
};

/** Carries one peer's signalling, so that a test can cut that peer off alone. */
async function startLine(serverUrl) {
  const calls = [];
  let isUp = true;
  const server = createServer((near) => {
    if (!isUp) return near.destroy();
    const far = connect(new URL(serverUrl).port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      from.on('error', () => {}).pipe(to);
    calls.push({ near, far });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = ({ serverNotices = true } = {}) => {
    isUp = false;
    for (const { near, far } of calls) {
      near.unpipe().destroy();
      if (serverNotices) far.destroy();
    }
  };
  return {
    url: `127.0.0.1:${server.address().port}`,
    cut,
    mend() {
      isUp = true;
    },
    async close() {
      cut();
      server.close();
    },
  };
}

const slotOf = async (page) => Number(/-(\d+)\./.exec((await report(page)).id)[1]);

describe.skipIf(!(await requireProgram('chromium')))('in Chromium, with a real PeerServer', () => {
  const startScene = useStage(subject);
  testLinks(subject, startScene);
  testMatch(startScene);
  testConformance(subject, startScene);

  test.concurrent('finds a peer in a high slot after the lower ones have left or crashed', async (context) => {
    const scene = startScene(context);
    const [a, b, c] = [await scene.join(), await scene.join(), await scene.join()];
    await expectMesh([a, b, c]);
    await b.evaluate(() => testPage.transport.disconnect());
    await a.close();
    await eventually(async () => expect((await report(c)).peers).toEqual([]));
    expect(await scene.connect(b, { discoveryMs: 10_000 })).toBeUndefined();
    expect((await report(b)).peers).toEqual([(await report(c)).id]);
    expect(await slotOf(b)).toBeLessThan(await slotOf(c));
  });

  test.concurrent('moves to another slot if its own is taken while it is cut off from the server', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startLine(scene.config.url));
    const [a, b] = [await scene.join({ url: line.url }), await scene.join()];
    await expectMesh([a, b]);
    line.cut();
    const c = await scene.join();
    expect([await slotOf(a), await slotOf(c)]).toEqual([0, 0]);
    await expectMesh([b, c]);
    await expectMesh([a, b]);
    line.mend();
    await expectMesh([a, b, c]);
    expect(await slotOf(a)).toBe(2);
  });

  test.concurrent('keeps its slot and redials when the server never noticed that it was gone', async (context) => {
    const scene = startScene(context);
    const line = await scene.own(startLine(scene.config.url));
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
