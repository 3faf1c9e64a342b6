import { launchBrowser, requireProgram, servePage } from '@baton-internal/test-kit';
import { createRoomCode } from '@batonkit/core';
import { createServer } from '@batonkit/transport-ws/server';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const chromium = await requireProgram('chromium');
const eventually = (read) => expect.poll(read, { interval: 100, timeout: 30_000 });
const pane = (page, name) => page.getByLabel(name, { exact: true });
const textOf = (page, name) => eventually(() => pane(page, name).textContent());
const press = (page, name) => page.getByRole('button', { name }).click();

describe.skipIf(!chromium)('in a page with no framework', { timeout: 120_000 }, () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let site: Awaited<ReturnType<typeof servePage>>;
  let relay: Awaited<ReturnType<typeof createServer>>;
  beforeAll(async () => {
    const page = new URL('page.test-fixture.ts', import.meta.url);
    [browser, site, relay] = await Promise.all([launchBrowser(), servePage(page), createServer()]);
  });
  afterAll(() => Promise.all([browser.close(), site.close(), relay.close()]));

  /** Joins a room, and opens the panel. */
  async function join(room, name) {
    const page = await browser.newPage({ viewport: { width: 700, height: 760 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.context().close();
      expect(errors).toEqual([]);
    });
    await page.goto(`${site.url}?${new URLSearchParams({ relay: relay.url, room, name })}`);
    await press(page, 'Baton: playing');
    return page;
  }

  test("shows the match, and players' text stays text", async () => {
    const [room, markup] = [createRoomCode(), '<img src=x id=leak>'];
    await join(room, markup);
    const page = await join(room, 'Bo');
    await page.evaluate((text) => Promise.all([text, ''].map((each) => runtime.submitAction('say', each))), markup);

    await textOf(page, 'Players').toMatch(/<img src=x id=leak> hostws, through the server\d+ msBo this player/);
    await textOf(page, 'Actions').toMatch(/say\(""\) → rejected: <i id="leak">.*say\("<img.*"\) → "<img.*" \(\d+ ms\)/);
    // It leaves most of a window to the game.
    expect((await pane(page, 'Baton devtools').boundingBox()).width).toBeLessThan(page.viewportSize().width / 2);
    await textOf(page, 'Log').toContain(`${markup} is host.`);
    await textOf(page, 'State').toContain(`${markup}: "${markup}"`);
    await textOf(page, 'Bytes by path').toMatch(/spin\d+ B\/s/);
    await textOf(page, 'Bytes a second').toMatch(/[1-9]\d+ B in/);
    await page.evaluate(() => runtime.setInput(() => {}));
    await textOf(page, 'Warnings and errors').toMatch(/invalid-value: .*hostTimeout.*hostTimeoutMs/);
    await page.getByText('Map(1)').click();
    await textOf(page, 'State').toContain('1n Set(1)0: 1970-01-01T00:00:00.000Z');
    expect(await page.locator('#leak, img').count()).toBe(0);
  });

  test('its buttons open a player, add latency, cut the link and crash the tab', async () => {
    const room = createRoomCode();
    const host = await join(room, 'Ada');
    const [popup] = await Promise.all([host.context().waitForEvent('page'), press(host, 'Open another player')]);
    const third = await join(room, 'Cy');
    const connected = () => eventually(() => third.evaluate(() => runtime.getPlayers().map((each) => each.connected)));
    await connected().toEqual([true, true, true]);
    await textOf(third, 'Players').toMatch(/Ada host.*Guest.*Cy/);

    await press(third, '+400 ms');
    const answerMs = await third.evaluate(async () => {
      const sentAt = performance.now();
      await runtime.submitAction('say', 'slowly');
      return performance.now() - sentAt;
    });
    expect(answerMs).toBeGreaterThan(395);
    await press(third, 'No lag');

    await press(third, 'Cut the link');
    await textOf(third, 'Players').toContain('out of reach');
    await press(third, 'Heal the link');
    await textOf(third, 'Health').toMatch(/^playing · answers firm .* loss$/);
    await connected().toEqual([true, true, true]);

    await press(host, 'Cut the link');
    await connected().toEqual([false, true, true]);
    await textOf(third, 'Health').toMatch(/playing · answers firm · .* cannot reach Ada/);
    await textOf(host, 'Health').toMatch(/answers (held|provisional)/);
    await press(host, 'Heal the link');
    await connected().toEqual([true, true, true]);

    await press(host, 'Crash this tab');
    await connected().toEqual([false, true, true]);
    await textOf(host, 'Health').toBe('closed');
    await textOf(host, 'Log').toMatch(/^Log[\d.]+ +No longer in the match/);
    await press(host, 'Reload');
    await connected().toEqual([true, true, true]);
    expect(await pane(host, 'Players').isVisible()).toBe(true);
    await popup.close();
  });

  test('keeps its clicks from the game, mounts once for a runtime, and leaves nothing behind', async () => {
    const room = createRoomCode();
    await join(room, 'Ada');
    const page = await join(room, 'Bo');
    await page.evaluate(() => addEventListener('pointerdown', () => Object.assign(window, { hasFired: true })));
    await press(page, 'Cut the link');
    const outcome = await page.evaluate(async () => {
      const first = unmount;
      // Vue hands out a proxy of whatever is in a ref.
      const second = mountDevtools(new Proxy(runtime, {}), { container: document.body, controls: false });
      first();
      const counts = [document.querySelectorAll('baton-devtools').length];
      second();
      counts.push(document.querySelectorAll('baton-devtools').length);
      const isUnwrapped = runtime.submitAction === plainSubmit;
      return [window.hasFired, counts, isUnwrapped, (await runtime.submitAction('say', 'hi')).ok];
    });
    expect(outcome).toEqual([undefined, [1, 0], true, true]);
    for (const wrong of [{}, undefined]) {
      await expect(page.evaluate((given) => mountDevtools(given), wrong)).rejects.toThrow('takes a GameRuntime');
    }
  });
});
