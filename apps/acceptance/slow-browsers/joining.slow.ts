import { launchBrowser, startDelayingProxy, startSignalling, type TestBrowser } from '@baton-internal/test-kit';
import { eventually, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { asFirst, play, useSite } from '../src/browsers/site.ts';

const site = useSite();
let chromium: TestBrowser;
beforeAll(async () => {
  chromium = await launchBrowser();
});
afterAll(() => chromium.close());

async function openPage() {
  const page = await chromium.newPage();
  onTestFinished(() => page.context().close());
  await page.goto(site.url);
  return page;
}

/** Fills a room one player at a time, with all behind the same proxy. Gives what each join cost. */
async function fillRoom(type, players, roundTripMs, serverUrl = site.servers[type]) {
  const proxy = await startDelayingProxy(serverUrl, { oneWayMs: roundTripMs / 2 });
  onTestFinished(() => proxy.close());
  const config = site.newRoom(type, proxy.url);
  const pages = [];
  const joins = [];
  while (pages.length < players) {
    const page = await openPage();
    const sent = [];
    const received = [];
    page.on('websocket', (socket) => {
      socket.on('framesent', ({ payload }) => sent.push(`${payload}`));
      socket.on('framereceived', ({ payload }) => received.push(`${payload}`));
    });
    expect(await play(page, pages.length || type === 'peerjs' ? config : asFirst(config))).toBeUndefined();
    const readyMs = await page.evaluate(() => Date.now() - player.startedAt);
    // Sixteen players who all move would measure the machine.
    await page.evaluate(() => player.rest());
    pages.push(page);
    await eventually(async () => {
      expect(await page.evaluate(() => gamePage.transport.getPeerIds())).toHaveLength(pages.length - 1);
    }, 60_000);
    const events = sent.filter((text) => text.startsWith('["EVENT"')).length;
    const refused = received.filter((text) => text.includes('rate-limited')).length;
    joins.push({ player: pages.length, readyMs, ...(type === 'trystero' && { events, refused }) });
  }
  const { id } = await playerReport(pages[0]);
  for (const page of pages) expect(await playerReport(page)).toMatchObject({ hosts: [id], errors: [] });
  console.log(`${type} at a round trip of ${roundTripMs} ms\n${joins.map((join) => JSON.stringify(join)).join('\n')}`);
  return joins;
}

test.for([
  [16, 300],
  [16, 260],
  [6, 620],
  [3, 1_600],
])('on PeerJS, %i players join one match at a round trip of %i ms', async ([players, roundTripMs]) => {
  await fillRoom('peerjs', players, roundTripMs);
});

test.for([
  [6, 620],
  [3, 1_600],
])('on Nostr, %i players join one match at a round trip of %i ms', async ([players, roundTripMs]) => {
  await fillRoom('trystero', players, roundTripMs);
});

test('on Nostr, a newcomer to a room of up to six stays within a burst of five events', async () => {
  const relay = await startSignalling('nostr', { policy: { burst: { events: 5, refillMs: 1_000 } } });
  onTestFinished(() => relay.close());
  for (const { events, refused } of await fillRoom('trystero', 7, 300, relay.url)) {
    expect(events).toBeLessThanOrEqual(5);
    expect(refused).toBe(0);
  }
});

test.for([
  ['peerjs', 'a running match', 1],
  ['peerjs', 'an empty room', 0],
  ['trystero', 'a running match', 1],
  ['trystero', 'an empty room', 0],
])('on %s, two who come at once to %s end up in one, whoever is far away', async ([type, , hosts]) => {
  const far = await startDelayingProxy(site.servers[type], { oneWayMs: 800 });
  onTestFinished(() => far.close());
  const nearConfig = site.newRoom(type);
  const farConfig = { ...site.newRoom(type, far.url), roomId: nearConfig.roomId };
  const pages = await Promise.all(Array.from({ length: hosts + 2 }, () => openPage()));
  // Either the host is far from the server and the two are near, or the two are far.
  if (hosts) expect(await play(pages[0], farConfig)).toBeUndefined();
  const joins = pages.slice(hosts).map((page) => play(page, hosts ? nearConfig : farConfig));
  expect(await Promise.all(joins)).toEqual([undefined, undefined]);
  await expectProgress(pages);
  const reports = await Promise.all(pages.map(playerReport));
  expect(new Set(reports.flatMap(({ hosts }) => hosts)).size).toBe(1);
  expect(reports.flatMap(({ errors }) => errors)).toEqual([]);
});
