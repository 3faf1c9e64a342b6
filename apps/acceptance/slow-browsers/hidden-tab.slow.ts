import { setTimeout as sleep } from 'node:timers/promises';
import { launchEverydayChromium } from '@baton-internal/test-kit/user-browser';
import { expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { play, useSite } from '../src/browsers/site.ts';

const HIDDEN_MS = 125_000;
const TICKS_PER_SECOND = 30;
const site = useSite();

test('a lone ws host keeps ticking under intensive throttling, and can be joined', async () => {
  const chromium = await launchEverydayChromium();
  onTestFinished(() => chromium.close());
  const config = site.newRoom('ws');
  const host = await chromium.newPage();
  await host.goto(site.url);
  expect(await play(host, config, { hostTimeoutMs: undefined })).toBeUndefined();
  await host.evaluate(() => player.rest());
  const front = await chromium.newPage();
  await front.goto(site.url);
  await front.bringToFront();
  expect(await host.evaluate(() => document.hidden)).toBe(true);

  const watch = await host.evaluateHandle(() => {
    const watch = { firstTick: player.runtime.getState().tick, plainTimers: 0, statuses: [] };
    setInterval(() => watch.plainTimers++, 100);
    player.runtime.onStatus((status) => watch.statuses.push(status));
    return watch;
  });
  await sleep(HIDDEN_MS);
  const { firstTick, plainTimers, statuses } = await watch.jsonValue();
  const ticks = (await host.evaluate(() => player.runtime.getState().tick)) - firstTick;
  console.log({ ticks, plainTimers });
  expect(plainTimers, 'the browser must be throttling intensively').toBeLessThan(HIDDEN_MS / 1_000 / 3);
  expect(ticks).toBeGreaterThan(0.9 * TICKS_PER_SECOND * (HIDDEN_MS / 1_000));
  expect(statuses).toEqual([]);

  expect(await play(front, config)).toBeUndefined();
  await expectProgress([front]);
  expect((await playerReport(front)).hosts).toEqual([(await playerReport(host)).id]);
});
