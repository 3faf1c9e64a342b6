import { servePage, startDelayingProxy, startSignalling } from '@baton-internal/test-kit';
import { expectMesh, report, type Scene } from '@baton-internal/webrtc-kit/testing';
import { expect, type TestContext, test } from 'vitest';

const MINUTE_MS = 60_000;
/** The wait that a game gets, and not the short one of the other tests. */
const byDefault = { discoveryMs: undefined };

/** Registers the tests of wrong clocks, and of relays that refuse. */
export function testRelays(startScene: (context: TestContext) => Scene): void {
  const startRelay = (scene: Scene, policy: object) => scene.own(startSignalling('nostr', { policy }));

  /** Connects a new page, which must have found the room's peers by the time that `connect` resolves. */
  async function expectToFind(scene: Scene, options: object, clockErrorMs = 0) {
    const page = await scene.open();
    await page.evaluate((errorMs) => {
      const { now } = Date;
      Date.now = () => now() + errorMs;
    }, clockErrorMs);
    expect(await scene.connect(page, { ...byDefault, ...options })).toBeUndefined();
    expect((await report(page)).peers).not.toEqual([]);
    return page;
  }

  test.concurrent.for([
    ['takes any time stamp', {}],
    ['allows a minute either way', { clockTolerance: { pastSeconds: 60, futureSeconds: 60 } }],
  ] as const)('links peers whose clocks are minutes apart, on a relay that %s', async ([, policy], context) => {
    const scene = startScene(context);
    const options = { relayUrls: [(await startRelay(scene, policy)).url] };
    const first = await scene.join(options);
    const behind = await expectToFind(scene, options, -10 * MINUTE_MS);
    await expectMesh([first, behind, await expectToFind(scene, options, 7 * MINUTE_MS)]);
  });

  test.concurrent.for([
    ['is rate-limited', 'rate-limited: slow down', { setUpMs: 5_000 }],
    ['is blocked', 'blocked: members only', undefined],
  ] as const)('joins through a relay that opens 5 s late, when on the other it %s', async (row, context) => {
    const [, refusal, distance] = row;
    const scene = startScene(context);
    const [host, bad] = [await scene.join(), await startRelay(scene, { refusal })];
    const late = await scene.own(startDelayingProxy(scene.signallingUrl, distance));
    // One relay is slow to accept the socket. The other is down at first.
    if (!distance) {
      late.cut();
      setTimeout(late.mend, 5_000);
    }
    await expectMesh([host, await expectToFind(scene, { relayUrls: [bad.url, late.url] })]);
  });

  test.concurrent('waits for a relay that is still opening, when the room is not on the first', async (context) => {
    const scene = startScene(context);
    const [host, empty] = [await scene.join(), await startRelay(scene, {})];
    const late = await scene.own(startDelayingProxy(scene.signallingUrl, { setUpMs: 4_000 }));
    await expectMesh([host, await expectToFind(scene, { relayUrls: [empty.url, late.url] })]);
  });

  test.concurrent.for([
    ['blocked: members only', 25_000],
    ['rate-limited: slow down', 5_000],
  ] as const)('reports that its only relay says "%s"', async ([refusal, connectTimeoutMs], context) => {
    const scene = startScene(context);
    const relayUrls = [(await startRelay(scene, { refusal })).url];
    expect(await scene.connect(await scene.open(), { relayUrls, connectTimeoutMs })).toMatchObject({
      code: 'signalling-failed',
      message: expect.stringContaining(`said "${refusal}"`),
    });
  });

  test.concurrent('sends again what a relay limits, and joins', async (context) => {
    const scene = startScene(context);
    const options = { relayUrls: [(await startRelay(scene, { limitFirst: 2 })).url] };
    await expectMesh([await scene.join(options), await expectToFind(scene, options)]);
  });

  test.concurrent('uses the relays of each room, when a page is in two', async (context) => {
    const scene = startScene(context);
    const other = { roomId: `${scene.config.roomId}-2`, relayUrls: [(await startRelay(scene, {})).url] };
    const [page, host] = [await scene.join(), await scene.join(other)];
    expect(await scene.connect(page, { ...other, ...byDefault })).toBeUndefined();
    expect((await report(page)).peers).toEqual([(await report(host)).id]);
  });

  test.concurrent("links with a peer that runs Trystero's own Nostr strategy", async (context) => {
    const scene = startScene(context);
    const site = await scene.own(servePage(new URL('./stock-nostr-page.ts', import.meta.url)));
    const [first, stock] = [await scene.join(), await scene.open()];
    await stock.goto(site.url);
    expect(await scene.connect(stock)).toBeUndefined();
    await expectMesh([first, stock]);
    await first.evaluate(() => testPage.transport.disconnect());
    await expectMesh([stock, await expectToFind(scene, {})]);
  });
}
