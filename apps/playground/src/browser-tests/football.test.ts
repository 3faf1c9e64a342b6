import { createRoomCode } from '@batonkit/core';
import { expect } from 'vitest';
import { connectedIn, eventually, playerIdOf, press, test, usePlayground } from './harness.ts';

const playground = usePlayground();

const ballOf = (page) => page.evaluate(() => `${runtime.getState().ball.x},${runtime.getState().ball.y}`);
const fetchedEngine = (page) =>
  page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('rapier')));

async function expectRun(page, key, sign) {
  const id = await playerIdOf(page);
  const where = () => page.evaluate((me) => runtime.getState().players[me].y, id);
  const from = await where();
  await page.keyboard.down(key);
  await eventually(async () => ((await where()) - from) * sign).toBeGreaterThan(1);
  await page.keyboard.up(key);
}

test('the lab fetches Rapier only for football, which plays on through "Crash the host"', async () => {
  const page = await playground.open('');
  await eventually(() => connectedIn(page)).toBe(3);
  expect(await fetchedEngine(page)).toBe(false);

  await page.getByRole('radio', { name: /Football/ }).click();
  await eventually(() => page.evaluate(() => Object.keys(window.runtime?.getState().players ?? {}).length)).toBe(3);
  expect(await fetchedEngine(page)).toBe(true);
  await eventually(() => ballOf(page)).not.toBe('0,0');

  await press(page, 'Crash the host');
  await eventually(() => page.getByLabel('What happened').textContent()).toMatch(/crashed\. \w+ took over/);
  await eventually(() => connectedIn(page)).toBe(2);
  const ball = await ballOf(page);
  await eventually(() => ballOf(page)).not.toBe(ball);
  await expectRun(page, 'ArrowDown', 1);
});

test('the Kick button kicks once for a long press, and once for the Enter key', async () => {
  const page = await playground.join(`?transport=loopback&game=football&room=${createRoomCode()}`);
  await page.evaluate(() => {
    const submit = runtime.submitAction.bind(runtime);
    window.kicks = [];
    runtime.submitAction = (...action) => kicks.push(submit(...action));
  });
  const kicksOnceRested = async () => {
    await page.evaluate(() => Promise.all(kicks));
    await page.waitForFunction(() => runtime.getState().players[runtime.getPlayerId()].windUp === 0);
    return page.evaluate(() => kicks.length);
  };
  const button = page.getByRole('button', { name: 'Kick' });

  await button.hover();
  await page.mouse.down();
  expect(await kicksOnceRested()).toBe(1);
  await page.mouse.up();
  expect(await kicksOnceRested()).toBe(1);
  await button.press('Enter');
  expect(await kicksOnceRested()).toBe(2);
});

test('a dedicated server runs the same world', async () => {
  const page = await playground.join(`?transport=ws&host=server&game=football&room=${createRoomCode()}`);
  await page.keyboard.down('ArrowRight');
  await eventually(() => page.evaluate(() => runtime.getState().ball.x)).toBeGreaterThan(4);
  expect(await page.evaluate(() => runtime.getHostId())).toBe('server');
});
