import { launchBrowser, requireProgram, servePage } from '@baton-internal/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from './test-support/peers.ts';

const hasChromium = await requireProgram('chromium');

test.skipIf(!hasChromium)(
  'in Chromium, a match goes on when a lone player reloads and when everyone does, and stays in its room',
  async () => {
    const entry = new URL('./test-support/reloading-page.ts', import.meta.url);
    const [site, browser, { url }] = await Promise.all([servePage(entry), launchBrowser(), serve()]);
    onTestFinished(() => Promise.all([site.close(), browser.close()]));
    const address = (room) => `${site.url}#${new URLSearchParams({ url, room })}`;
    const note = (page, text) => page.evaluate((one) => runtime.submitAction('note', one), text);
    const logOf = (page) => page.evaluate(() => runtime.ready.then(() => runtime.getState().log));
    const pages = [await browser.newPage(), await browser.newPage(), await browser.newPage()];

    await pages[0].goto(address('first'));
    await note(pages[0], 'alone');
    await pages[0].reload();
    expect(await logOf(pages[0])).toEqual(['alone']);

    for (const page of pages.slice(1)) await page.goto(address('first'));
    for (const [index, page] of pages.entries()) await note(page, `${index}`);
    // No page loads again until all have gone, so only what they stored can bring the match back.
    for (const page of pages) await page.goto('about:blank');
    await Promise.all(pages.map((page) => page.goto(address('first'))));
    for (const page of pages) {
      await expect.poll(() => logOf(page), { timeout: 20_000 }).toEqual(['alone', '0', '1', '2']);
      expect(await page.evaluate(() => runtime.getPlayers().length)).toBe(3);
    }

    await pages[0].goto(address('second'));
    await pages[0].reload();
    expect(await logOf(pages[0])).toEqual([]);
  },
  90_000,
);
