import { requireProgram } from '@baton-internal/test-kit';
import { type Browser, launchEverydayChromium } from '@baton-internal/test-kit/user-browser';
import { eventually, expectNothingLost, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asFirst, play, useSite } from './site.ts';

describe.skipIf(!(await requireProgram('chromium')))('Back, to a cached page', { timeout: 120_000 }, () => {
  const site = useSite();
  let chromium: Browser;
  beforeAll(async () => {
    chromium = await launchEverydayChromium();
  }, 120_000);
  afterAll(() => chromium?.close());

  // A cached page's WebSocket just falls silent, so the others wait for the timeout.
  const options = { reconnectGraceMs: 120_000, hostTimeoutMs: 3_000 };
  const destroyOnPageHide = () => addEventListener('pagehide', () => player.runtime.destroy(), { once: true });

  async function join(config, { onTestFinished }, moreOptions) {
    const window = await chromium.createBrowserContext();
    onTestFinished(() => window.close());
    // Without a media permission, Chromium offers no 127.0.0.1 candidate.
    await window.overridePermissions(site.url, ['microphone']);
    const page = await window.newPage();
    await page.goto(site.url);
    expect(await play(page, config, { ...options, ...moreOptions })).toBeUndefined();
    return page;
  }

  /** Leaves for another page until `witness` has seen the player drop, and comes back to the same one. */
  async function leaveAndReturn(page, witness) {
    const { id } = await playerReport(page);
    await page.goto(`${site.url}elsewhere`);
    const seatOf = (id) => player.runtime.getPlayers().find((seat) => seat.id === id);
    await eventually(async () => expect(await witness.evaluate(seatOf, id)).toMatchObject({ connected: false }));
    await page.goBack();
    expect(await page.evaluate(() => typeof player), 'the page must come from the cache').toBe('object');
  }

  test.concurrent.for([
    ['ws', 'host', 'no code'],
    ['ws', 'guest', 'destroy() on pagehide'],
    ['peerjs', 'guest', 'no code'],
    ['peerjs', 'host', 'destroy() on pagehide'],
    ['trystero', 'host', 'destroy() on pagehide'],
  ])('on %s, the %s plays on in its seat, with %s', async ([type, role, recipe], context) => {
    const config = site.newRoom(type);
    const pages = [await join(asFirst(config), context), await join(config, context)];
    const [page, witness] = role === 'host' ? pages : pages.toReversed();
    await expectProgress(pages);
    if (recipe !== 'no code') await page.evaluate(destroyOnPageHide);
    await leaveAndReturn(page, witness);
    await expectProgress(pages);
    await expectNothingLost(pages);
    expect(await witness.evaluate(() => player.runtime.getPlayers().length)).toBe(2);
  });

  test.concurrent('a cached page does not keep its PeerJS room from the next page of its tab', async (context) => {
    const config = site.newRoom('peerjs');
    const page = await join(config, context);
    await page.goto(`${site.url}elsewhere`);
    expect(await play(page, config)).toBeUndefined();
  });

  test.concurrent('an app that destroys its runtime and makes another on its return has only the new one', async (context) => {
    const config = site.newRoom('ws');
    const [witness, page] = [await join(config, context), await join(config, context)];
    await page.evaluate(destroyOnPageHide);
    await leaveAndReturn(page, witness);
    const old = await page.evaluateHandle(() => player.runtime);
    const resumeToken = await old.evaluate((runtime) => runtime.getResumeToken());
    expect(await play(page, config, { ...options, resumeToken })).toBeUndefined();
    expect(await old.evaluate((runtime) => runtime.getStatus())).toBe('closed');
    expect(await playerReport(page)).toMatchObject({ status: 'playing', errors: [] });
    expect(await witness.evaluate(() => player.runtime.getPlayers().length)).toBe(2);
  });
});
