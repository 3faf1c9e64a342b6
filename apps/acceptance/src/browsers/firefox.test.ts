import { launchBrowser, requireProgram, type TestBrowser } from '@baton-internal/test-kit';
import { type Browser, launchFirefox } from '@baton-internal/test-kit/user-browser';
import { eventually, expectNothingLost, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asFirst, play, useSite } from './site.ts';

const hasBoth = (await requireProgram('chromium')) && (await requireProgram('firefox'));

describe.skipIf(!hasBoth)('Firefox, with Chromium', { timeout: 120_000 }, () => {
  const site = useSite();
  let chromium: TestBrowser;
  let firefox: Browser;
  beforeAll(async () => {
    [chromium, firefox] = await Promise.all([launchBrowser(), launchFirefox()]);
  }, 120_000);
  afterAll(() => Promise.all([chromium?.close(), firefox?.close()]));

  async function open(browser, { onTestFinished }) {
    // A window of its own, so that it is not a hidden tab.
    const page = await (browser === firefox ? await firefox.createBrowserContext() : browser).newPage();
    onTestFinished(() => (page.isClosed() ? undefined : page.close()));
    await page.goto(site.url);
    return page;
  }

  // These are mostly waiting, so they start first.
  test.concurrent.for(['peerjs', 'trystero'])(
    'on %s, a joiner with no route gets ice-failed',
    async (type, context) => {
      const config = site.newRoom(type);
      const [host, guest] = [await open(chromium, context), await open(firefox, context)];
      expect(await play(host, asFirst(config))).toBeUndefined();
      expect(await play(guest, { ...config, iceTransportPolicy: 'relay' })).toMatchObject({ code: 'ice-failed' });
    },
  );

  test.concurrent.for(['ws', 'peerjs', 'trystero'])(
    'on %s, each takes a match over from the other',
    async (type, context) => {
      const config = site.newRoom(type);
      const join = async (browser, config, options) => {
        const page = await open(browser, context);
        expect(await play(page, config, options)).toBeUndefined();
        return page;
      };
      const first = await join(chromium, asFirst(config));
      const fox = await join(firefox, config);
      const witness = await join(chromium, config, { canHost: false });
      await expectProgress([first, fox, witness]);
      const ids = [(await playerReport(first)).id, (await playerReport(fox)).id];
      await eventually(async () => {
        expect((await playerReport(witness)).paths[ids[1]]).toMatchObject({ transport: type, via: undefined });
      });

      await first.close();
      await expectProgress([fox, witness]);
      const last = await join(chromium, config);
      ids.push((await playerReport(last)).id);
      await expectProgress([fox, witness, last]);
      await expectNothingLost([fox, witness, last]);
      await fox.close();
      await eventually(async () => expect((await playerReport(witness)).hosts).toEqual(ids));
      await expectNothingLost([witness, last]);
    },
  );
});
