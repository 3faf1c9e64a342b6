import { expect } from 'vitest';
import {
  connectedIn,
  eventually,
  expectMoveSeen,
  PHONE,
  paneOf,
  playerIdOf,
  press,
  scoresOf,
  shipOf,
  test,
  usePlayground,
} from './harness.ts';

const playground = usePlayground();

async function openLab(path = '', options = {}) {
  const page = await playground.open(path, options);
  await eventually(() => connectedIn(page)).toBe(3);
  return page;
}

const screen = (page, name) => page.getByRole('article', { name });
const hosts = (page) =>
  page.locator('article:has(> header .baton)').evaluateAll((all) => all.map((each) => each.ariaLabel));
const caption = (page) => page.getByLabel('What happened').textContent();

test('a crashed host is replaced, and restarts in its own seat', async () => {
  const page = await openLab();
  expect(await hosts(page)).toEqual(['Robin']);
  const seats = await page.evaluate(() => Object.keys(runtime.getState().ships));
  await expectMoveSeen(page, page);

  await press(page, 'Crash the host');
  await eventually(() => caption(page)).toMatch(/^Robin crashed\. (Teal|Starling) took over in \d+\.\d\d s/);
  const [heir] = await hosts(page);
  await eventually(() => paneOf(page, 'Log')).toContain(`${heir} is host.`);
  expect(await paneOf(page, 'Log')).toContain('Another player is taking over');
  await eventually(() => connectedIn(page)).toBe(2);

  await press(screen(page, 'Robin'), 'Restart');
  await eventually(() => connectedIn(page)).toBe(3);
  expect(await page.evaluate(() => Object.keys(runtime.getState().ships))).toEqual(seats);
  expect(await hosts(page)).toEqual([heir]);
});

test('a frozen host is replaced, and wakes as a client', async () => {
  const page = await openLab();
  await press(page, 'Freeze the host');
  await eventually(() => caption(page)).toMatch(/^Robin froze\. \w+ took over/);
  const heirs = await hosts(page);
  await press(screen(page, 'Robin'), 'Wake');
  await eventually(() => connectedIn(page)).toBe(3);
  await eventually(() => hosts(page)).toEqual(heirs);
});

test('the host role is handed over, a link is cut and healed, and players come and go', async () => {
  const page = await openLab();
  await press(page, 'Hand over');
  await eventually(() => caption(page)).toContain('Robin passed the baton. Teal took over');

  await press(screen(page, 'Starling'), 'Cut link');
  await eventually(() => connectedIn(page)).toBe(2);
  await press(screen(page, 'Starling'), 'Heal link');
  await eventually(() => connectedIn(page)).toBe(3);

  await press(page, 'Add a player');
  await eventually(() => connectedIn(page)).toBe(4);
  await press(screen(page, 'Jay'), 'Play as');
  await eventually(() => page.getByRole('complementary').textContent()).toContain('As Jay sees it');
  await press(screen(page, 'Robin'), 'Remove');
  await eventually(() => page.getByRole('region', { name: 'Players' }).getByRole('row').count()).toBe(3);
  expect(await hosts(page)).toEqual(['Teal']);
});

test('a room that is split in two plays on, and is one match again once it is mended', async () => {
  const page = await openLab();
  await press(page, 'Split the room');
  await screen(page, 'Robin')
    .getByText(/Side A: answers are (provisional|held)/)
    .waitFor();
  await eventually(async () => (await hosts(page)).length).toBe(2);
  await screen(page, 'Teal').getByText('Side B: answers are firm').waitFor();
  const [, successor] = await hosts(page);

  await press(page, 'Mend the split');
  await eventually(() => hosts(page)).toEqual([successor]);
  await eventually(() => connectedIn(page)).toBe(3);
});

test('everyone reloads at once, and the match goes on', async () => {
  const page = await openLab();
  await eventually(async () => Math.max(...Object.values(await scoresOf(page)))).toBeGreaterThan(0);
  const [id, seats] = [await playerIdOf(page), Object.keys(await scoresOf(page))];
  const matchTime = () => page.evaluate(() => runtime.getMatchTime());
  const before = await matchTime();
  await page.evaluate(() => Object.assign(window, { oldRuntime: runtime }));

  await press(page, 'Reload everyone');
  await eventually(() => caption(page)).toContain('back in the same match');
  await eventually(() => page.evaluate(() => runtime !== oldRuntime)).toBe(true);
  expect([await playerIdOf(page), Object.keys(await scoresOf(page))]).toEqual([id, seats]);
  expect(await matchTime()).toBeGreaterThan(before);
  expect(Math.max(...Object.values(await scoresOf(page)))).toBeGreaterThan(0);
});

test('the sliders change the network, and the devtools show it', async () => {
  const page = await openLab();
  await page.keyboard.press('Space');
  await eventually(() => paneOf(page, 'Actions')).toMatch(/zap\(.*\) → "(hit|miss)" \(\d+ ms\)/);
  expect(await paneOf(page, 'State')).toMatch(/ships.*score/);
  expect(await paneOf(page, 'Players')).toMatch(/Robin host\s*loopback, local/);

  const chart = page.getByRole('figure', { name: 'Round trip' }).locator('b');
  await eventually(async () => Number.parseInt(await chart.textContent(), 10)).toBeGreaterThanOrEqual(80);

  await page.getByLabel('Jitter').fill('200');
  await eventually(() => page.evaluate(() => runtime.getStats().jitterMs)).toBeGreaterThan(25);
  await page.getByLabel('Jitter').fill('0');

  await page.getByLabel('Latency').fill('500');
  const answerMs = await page.evaluate(async () => {
    const sentAt = performance.now();
    await runtime.submitAction('zap', { angle: 0 });
    return performance.now() - sentAt;
  });
  expect(answerMs).toBeGreaterThan(490);

  await page.getByLabel('Loss').fill('30');
  await eventually(() => page.evaluate(() => runtime.getStats().loss)).toBeGreaterThan(0.08);
});

test('the other games run in the lab', async () => {
  const page = await openLab();
  await page.getByRole('radio', { name: 'Swarm' }).check();
  await eventually(() => paneOf(page, 'State')).toContain('motes [1000]');
  await eventually(() => paneOf(page, 'Network')).toMatch(/\d kB in/);
  await eventually(() => paneOf(page, 'Bytes by path')).toMatch(/motes\.\*\.x/);

  await page.getByRole('radio', { name: 'Eights' }).check();
  await press(screen(page, 'Teal'), 'I am ready');
  await screen(page, 'Teal').getByText('Your turn').waitFor();
});

test('on a phone every page fits, and a drag steers', async () => {
  const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - 360);
  const page = await openLab('', PHONE);
  expect(await overflow(page)).toBe(0);

  const canvas = screen(page, 'Teal').locator('canvas');
  await canvas.scrollIntoViewIfNeeded();
  const box = await canvas.boundingBox();
  const id = await playerIdOf(page);
  const { x } = await shipOf(page, id);
  const sign = x < 320 ? 1 : -1;
  const input = await page.context().newCDPSession(page);
  const touch = (type, dx) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: box.x + 150 + dx, y: box.y + 100 }] });
  await touch('touchStart', 0);
  await touch('touchMove', sign * 60);
  await eventually(async () => ((await shipOf(page, id)).x - x) * sign).toBeGreaterThan(30);
  await page.close();

  expect(await overflow(await playground.open('?online', PHONE))).toBe(0);
  expect(await overflow(await playground.join('?transport=ws&room=PHONE&game=cards', PHONE))).toBe(0);
});
