import {
  freePort,
  launchBrowser,
  type Page,
  requireProgram,
  startSignalling,
  startTurn,
} from '@baton-internal/test-kit';
import { expect, type TestContext, test } from 'vitest';
import { eventually, expectMesh, report, type Scene, type Subject } from './stage.ts';

async function useUpConnections(page: Page): Promise<void> {
  // Both libraries leave a refusal uncaught when it comes in answer to signalling.
  page.removeAllListeners('pageerror');
  await page.evaluate(() => testPage.useUpConnections());
}

/** Registers the tests of what both WebRTC adapters owe beyond the Transport contract. */
export function testLinks(subject: Subject, startScene: (context: TestContext) => Scene): void {
  // This one is mostly waiting, so it starts first and runs beside the rest.
  test.concurrent('names the ICE phase when no route works, links through TURN once one does, and redials', {
    timeout: 90_000,
  }, async (context) => {
    context.skip(!(await requireProgram('turnserver')));
    const scene = startScene(context);
    const port = await freePort();
    const probe = await startTurn({ port });
    await probe.close();
    // With its server down, a relay-only peer is as cut off as one behind a firewall.
    const options = { turnServers: [probe.iceServer], iceTransportPolicy: 'relay', dialTimeoutMs: 4_000 };
    const [a, b] = [await scene.join(options), await scene.open()];

    const error = await scene.connect(b, { ...options, discoveryMs: 6_000, connectTimeoutMs: 6_000 });
    expect(error).toMatchObject({ code: 'ice-failed', message: expect.stringMatching(/ICE phase.*TURN server's/) });
    expect(await report(b)).toMatchObject({ statuses: ['connecting', 'reconnecting'], diagnostics: { phase: 'ice' } });

    const turn = await scene.own(startTurn({ port }));
    await expectMesh([a, b]);
    await eventually(async () => expect(Object.values((await report(b)).diagnostics?.routes ?? {})).toEqual(['turn']));
    expect((await report(b)).statuses.at(-1)).toBe('connected');

    await turn.close();
    for (const page of [a, b]) await eventually(async () => expect((await report(page)).peers).toEqual([]));
    await scene.own(startTurn({ port }));
    await expectMesh([a, b]);
  });

  test.concurrent('reports its phases, their timings and a direct route', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.join({ discoveryMs: 10_000 })];
    const first = await report(a);
    expect(Object.keys(first.diagnostics?.timingsMs ?? {})).toEqual(['signalling', 'discovery', 'connected']);
    await eventually(async () => expect((await report(b)).diagnostics?.routes).toEqual({ [first.id]: 'direct' }));

    const { type, phase, timingsMs = {} } = (await report(b)).diagnostics ?? {};
    expect([type, phase]).toEqual([scene.config.type, 'connected']);
    const times = ['signalling', 'discovery', 'ice', 'connected'].map((name) => timingsMs[name]);
    expect(times).toEqual(times.filter(Number.isFinite).sort((x, y) => x - y));
  });

  test.concurrent('names the signalling phase when the server is out of reach', async (context) => {
    const scene = startScene(context);
    const page = await scene.open();
    const nowhere = subject.config(`http://127.0.0.1:${await freePort()}`);
    const error = await scene.connect(page, { ...nowhere, connectTimeoutMs: 500 });
    expect(error).toMatchObject({ code: 'signalling-failed', message: expect.stringContaining('signalling phase') });
    expect(await report(page)).toMatchObject({
      statuses: ['connecting', 'closed'],
      diagnostics: { phase: 'signalling' },
    });
  });

  test.concurrent('adds no bytes to a message, and never retransmits an unreliable one', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.open(), await scene.join()];
    const sent = await a.evaluateHandle(() => {
      const sent: object[] = [];
      const { send } = RTCDataChannel.prototype;
      RTCDataChannel.prototype.send = function (this: RTCDataChannel, data: never) {
        sent.push({ bytes: (data as Uint8Array).byteLength, ordered: this.ordered, retries: this.maxRetransmits });
        send.call(this, data);
      };
      return sent;
    });
    await scene.connect(a);
    await expectMesh([a, b]);
    const onTheWire = await sent.evaluate((sent) => {
      sent.length = 0;
      testPage.say('sure');
      testPage.say('maybe', false);
      return [...sent];
    });
    expect(onTheWire).toEqual([
      { bytes: 4, ordered: true, retries: null },
      { bytes: 5, ordered: false, retries: 0 },
    ]);
  });

  test.concurrent('holds a burst that is larger than the browser would buffer, and counts it', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.join()];
    await expectMesh([a, b]);
    const buffered = () => a.evaluate(() => testPage.transport.getBufferedBytes?.(testPage.transport.getPeerIds()[0]));
    const count = 1_100;
    const held = await a.evaluate((count) => {
      const { transport } = testPage;
      for (let index = 0; index < count; index++) testPage.say(`${index}`.padEnd(transport.maxMessageBytes));
      return transport.getBufferedBytes?.(transport.getPeerIds()[0]);
    }, count);
    expect(held).toBeGreaterThan(16 << 20);
    await eventually(async () => {
      expect((await report(b)).received.slice(1).map(Number)).toEqual([...Array(count).keys()]);
    });
    expect(await buffered()).toBe(0);
    await expect(a.evaluate(() => testPage.say('x'.repeat(16_385)))).rejects.toThrow('16385 bytes');
  });

  test.concurrent('turns away a peer beyond maxPeers, and takes one when there is a place', async (context) => {
    const scene = startScene(context);
    const options = { maxPeers: 2, discoveryMs: 10_000 };
    const [a, b, c] = [await scene.join({ maxPeers: 2 }), await scene.join(options), await scene.open()];
    await expectMesh([a, b]);
    expect(await scene.connect(c, options)).toMatchObject({ code: 'too-many-peers' });
    expect(await report(a)).toMatchObject({ leaves: 0, peers: [(await report(b)).id] });

    await b.evaluate(() => testPage.transport.disconnect());
    expect(await scene.connect(c, options)).toBeUndefined();
    await expectMesh([a, c]);
  });

  test.concurrent('says goodbye when its tab closes', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.join()];
    await expectMesh([a, b]);
    // Left to ICE, a link is given up only after it has passed through `disconnected`.
    const iceStates = await a.evaluateHandle(() => {
      const states: string[] = [];
      for (const connection of testPage.resources.connections) {
        connection.addEventListener('iceconnectionstatechange', () => {
          if (!testPage.report().leaves) states.push(connection.iceConnectionState);
        });
      }
      return states;
    });
    await b.close();
    await eventually(async () => expect((await report(a)).peers).toEqual([]));
    expect(await iceStates.jsonValue()).not.toContain('disconnected');
  });

  test.concurrent('carries on when signalling dies, and is joinable when it is back', async (context) => {
    const scene = startScene(context);
    const server = await scene.own(startSignalling(subject.signalling));
    const options = subject.config(server.url);
    const [a, b] = [await scene.join(options), await scene.join(options)];
    await expectMesh([a, b]);
    await server.close();
    await expectMesh([a, b]);
    expect(await report(a)).toMatchObject({ statuses: ['connecting', 'connected'], leaves: 0, errors: [] });

    await scene.own(startSignalling(subject.signalling, { port: server.port }));
    await expectMesh([a, b, await scene.join(options)]);
  });

  test.concurrent('is joinable while its first peer is frozen, and links with that peer when it wakes', {
    skip: process.platform === 'win32',
    timeout: 90_000,
  }, async (context) => {
    const scene = startScene(context);
    const phone = await scene.own(launchBrowser());
    const [a, b, c] = [await scene.join({}, phone), await scene.join(), await scene.join()];
    await expectMesh([a, b, c]);
    phone.freeze();
    // Leaving on a dead channel completes, and joining again works.
    await c.evaluate(() => testPage.transport.disconnect());
    expect(await scene.connect(c)).toBeUndefined();
    await expectMesh([b, c]);
    await eventually(async () => expect((await report(b)).peers).toEqual([(await report(c)).id]));
    phone.thaw();
    await expectMesh([a, b, c]);
  });

  test.concurrent('does not take a room to be empty when the browser refuses connections', async (context) => {
    const scene = startScene(context);
    const [, page] = [await scene.join(), await scene.open()];
    await useUpConnections(page);
    expect(await scene.connect(page, { discoveryMs: 10_000 })).toMatchObject({ code: 'unsupported-environment' });
  });

  test.concurrent('redials once the browser allows connections again', async (context) => {
    const scene = startScene(context);
    const pages = [await scene.join(), await scene.join()];
    await expectMesh(pages);
    for (const page of pages) await useUpConnections(page);
    for (const page of pages) await page.evaluate(() => testPage.dropLinks());
    await eventually(async () => {
      const [a, b] = await Promise.all(pages.map((page) => page.evaluate(() => testPage.resources.refusals)));
      // More than the first attempts.
      expect(a + b).toBeGreaterThan(3);
    });
    for (const page of pages) {
      await page.evaluate(() => void testPage.resources.connections.splice(0));
      await page.requestGC();
    }
    await expectMesh(pages);
  });

  test.concurrent('connects at once after a disconnect that was not awaited', async (context) => {
    const scene = startScene(context);
    const [a, b] = [await scene.join(), await scene.join()];
    await expectMesh([a, b]);
    await b.evaluate((config) => {
      void testPage.transport.disconnect();
      return testPage.connect(config);
    }, scene.config);
    await expectMesh([a, b]);
    expect((await report(a)).peers).toHaveLength(1);
  });

  test.concurrent('is let in after leaving in the middle of a handshake', async (context) => {
    const scene = startScene(context);
    const patient = { dialTimeoutMs: 60_000 };
    const [a, b] = [await scene.join(patient), await scene.open()];
    // With no TURN server, this attempt can be answered but can never connect.
    const stalled = scene.connect(b, { ...patient, iceTransportPolicy: 'relay', discoveryMs: 10_000 });
    const isAnswered = () => testPage.resources.connections.some((connection) => connection.remoteDescription);
    await eventually(async () => expect(await a.evaluate(isAnswered)).toBe(true));
    await b.evaluate(() => testPage.transport.disconnect());
    expect(await stalled).toMatchObject({ code: 'closed' });

    expect(await scene.connect(b, { ...patient, discoveryMs: 10_000 })).toBeUndefined();
    expect((await report(b)).peers).toEqual([(await report(a)).id]);
  });
}
