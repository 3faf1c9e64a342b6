import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser, requireProgram, servePage, type TestBrowser } from '@baton-internal/test-kit';
import { checkDeterminism } from '@batonkit/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createRoom } from '../core/room.ts';
import { readPage } from '../packaging/markdown.ts';
import { root } from '../packaging/workspace.ts';

const chromium = await requireProgram('chromium');

/** Inside this package, so that the examples find its dependencies. */
const cache = join(root, 'apps/acceptance/dist');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'run-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes out the first example on a page that holds `text`. */
function example(page, text, name) {
  const { code } = readPage(join(root, 'docs', page)).blocks.find((block) => block.code.includes(text));
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

describe('the physics page', () => {
  it('has a Rapier game whose balls land, under one host and the next', async () => {
    const { game } = await import(example('physics.md', 'RAPIER', 'rapier.ts'));
    checkDeterminism(game, { ticks: 40, play: (bot) => bot.random.next() < 0.05 && bot.submitAction('drop') });
    const { clock, fill } = createRoom(game);
    const [host, guest] = await fill(2);
    for (const peer of [host, guest]) await clock.wait(peer.submitAction('drop'));
    await clock.wait(host.leave());
    await clock.run(2000);

    expect(Object.values(guest.getState().balls).map(({ x, y }) => [x, +y.toFixed(1)])).toEqual([
      [0, 0.5],
      [2, 0.5],
    ]);
  });

  it('has a bitecs game whose entities move on at their speeds under a new host', async () => {
    const { game } = await import(example('physics.md', 'bitecs', 'bitecs.ts'));
    checkDeterminism(game, { ticks: 10, localTolerance: 0 });
    const { clock, fill } = createRoom(game);
    const [host, guest] = await fill(2);
    await clock.wait(host.leave());
    await clock.run(500);
    const before = [...guest.getState().x];
    await clock.run(1000);
    const { x, speed } = guest.getState();

    expect(new Set(speed)).toEqual(new Set([0, 50, 100]));
    expect(before.map((from, slot) => Math.round(x[slot] - from))).toEqual([...speed]);
  });
});

describe.skipIf(!chromium)('the drawing page, in Chromium', () => {
  let browser: TestBrowser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Where on the screen the player's own dot and the other's are, if anywhere. */
  async function findDots(page) {
    const picture = (await page.screenshot()).toString('base64');
    return page.evaluate(async (png) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const find = (colour) => {
        for (let at = 0; at < data.length; at += 4) {
          if (colour.every((part, i) => Math.abs(data[at + i] - part) < 4)) return (at / 4) % image.width;
        }
        return null;
      };
      return { own: find([255, 99, 71]), other: find([112, 128, 144]) };
    }, picture);
  }

  it.each([
    ['a canvas', "getContext('2d')"],
    ['Phaser', "from 'phaser'"],
    ['three.js', "from 'three'"],
  ])('draws with %s a player who moves, and one who joins and leaves', { timeout: 120_000 }, async (_, text) => {
    example('drawing.md', 'defineGame', 'game.ts');
    example('drawing.md', text, 'renderer.ts');
    const entry = join(folder, 'page.ts');
    writeFileSync(
      entry,
      `import { GameRuntime } from '@batonkit/core';
      import { LoopbackTransport } from '@batonkit/transport-loopback';
      import { game } from './game.ts';
      const open = (isHost) => new GameRuntime(game, new LoopbackTransport({ roomId: 'dots' }), { isHost });
      Object.assign(window, { open, runtime: open(true) });
      addEventListener('load', () => runtime.ready.then(() => import('./renderer.ts')));`,
    );
    const server = await servePage(pathToFileURL(entry));
    onTestFinished(() => server.close());
    const page = await browser.newPage({ viewport: { width: 340, height: 180 } });
    onTestFinished(() => page.context().close());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.url);
    const dots = (pick) => expect.poll(async () => errors[0] ?? pick(await findDots(page)), { timeout: 60_000 });

    await dots(({ own }) => own > 0).toBe(true);
    const start = (await findDots(page)).own;
    await page.keyboard.down('ArrowRight');
    // The page lets go by itself, since on a slow machine the dot would be off the screen before the test could.
    await page.waitForFunction(() => {
      if (runtime.getState().dots[runtime.getPlayerId()].x < 175) return false;
      return dispatchEvent(new KeyboardEvent('keyup', { code: 'ArrowRight', keyCode: 39 }));
    });
    await dots(({ own }) => own !== start).toBe(true);
    await page.evaluate(() => void Object.assign(window, { guest: open(false) }));
    await dots(({ other }) => other).toBe(start);
    await page.evaluate(() => guest.leave());
    await dots(({ other }) => other).toBe(null);
    expect(errors).toEqual([]);
  });
});
