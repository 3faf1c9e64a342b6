import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, launchBrowser, requireProgram } from '@baton-internal/test-kit';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { npmInstall, run, startNode } from './commands.ts';
import { tutorialFiles } from './markdown.ts';
import { packAll } from './pack.ts';
import { scratchFolder, writeFiles } from './scratch.ts';
import { root } from './workspace.ts';

const SLOW_MS = 300_000;
const chromium = await requireProgram('chromium');
const home = scratchFolder();
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  await packAll(join(home, 'tarballs'));
  if (chromium) browser = await launchBrowser();
}, SLOW_MS);
afterAll(() => browser?.close());

const eventually = (read) => expect.poll(read, { interval: 200, timeout: 90_000 });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const textOf = (page, label) => page.getByLabel(label, { exact: true }).textContent();

function edit(project, name, before, after) {
  const text = readFileSync(join(project, name), 'utf8');
  expect(text).toContain(before);
  writeFileSync(join(project, name), text.replace(before, after));
}

/** Makes and installs a project outside the repository, before the calling suite. */
function useProject(template) {
  const project = join(home, `my ${template} game`);
  beforeAll(async () => {
    const main = join(root, 'apps/create-baton/src/main.ts');
    await run([process.execPath, main, project, '--template', template, '--tarballs', join(home, 'tarballs')], home);
    await npmInstall(project);
  }, SLOW_MS);
  return project;
}

/** Starts what `npm run dev` or `npm start` does, on loopback, until the end of the test. Gives its address. */
async function serve(project, script) {
  const port = String(await freePort());
  const server =
    script === 'dev'
      ? startNode(['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', port], project)
      : startNode(['dist-server/server.js'], project, { HOST: '127.0.0.1', PORT: port });
  onTestFinished(() => server.stop());
  await eventually(() => server.output).toContain(port);
  return `http://127.0.0.1:${port}/`;
}

/** Opens the site, and then its invite link as a second player. The test fails if a page logs a fault or a warning. */
async function openTwo(url) {
  const faults = [];
  const pages = [];
  for (const count of [1, 2]) {
    // Small, because every pixel is drawn in software.
    const page = await browser.newPage({ viewport: { width: 360, height: 520 } });
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    page.setDefaultTimeout(90_000);
    // At the full frame rate, software WebGL takes the time that the match needs.
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => setTimeout(() => request(callback), 250);
    });
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error' || message.text().includes('BatonError')) faults.push(message.text());
    });
    await page.goto(pages[0] ? await pages[0].getByLabel('Invite').inputValue() : url);
    pages.push(page);
    for (const each of pages) await eventually(() => textOf(each, 'Status')).toBe(`playing, ${count} here`);
  }
  return pages;
}

/** Edits a file, and checks that both pages take it without a reload. */
async function swap(pages, ...change) {
  const isDone = (message) => /hot updated/.test(message.text());
  for (const page of pages) await page.evaluate(() => Object.assign(window, { hasNotReloaded: true }));
  const updates = pages.map((page) => page.waitForEvent('console', isDone));
  edit(...change);
  await Promise.all(updates);
  return async () => {
    for (const page of pages) expect(await page.evaluate(() => window.hasNotReloaded)).toBe(true);
  };
}

/** Runs the project's own tests and its build, which checks its types. */
async function testAndBuild(project) {
  expect(await run(['npm', 'test'], project)).toMatch(/Tests.*\d passed/);
  expect(await run(['npm', 'run', 'build'], project)).not.toMatch(/warn|\(!\)/i);
  const bundle = globSync('dist/assets/*.js', { cwd: project }).map((path) =>
    readFileSync(join(project, path), 'utf8'),
  );
  expect(['getResumeToken', 'baton-devtools'].map((mark) => bundle.join().includes(mark))).toEqual([true, false]);
}

describe.skipIf(!chromium)('the react template', { timeout: SLOW_MS }, () => {
  const project = useProject('react');
  const headingOf = (page) => eventually(() => page.getByRole('heading', { level: 1 }).textContent());

  async function dropInTurn(pages, columns) {
    for (const [turn, column] of columns.entries()) await press(pages[turn % 2], `Column ${column}`);
  }

  test('passes its tests, and its build is played to a win', async () => {
    await testAndBuild(project);
    const pages = await openTwo(await serve(project, 'start'));
    await dropInTurn(pages, [1, 2, 1, 2, 1, 2, 1]);
    await headingOf(pages[0]).toBe('You win');
    await headingOf(pages[1]).toBe('You lose');
  });

  test('in development, a game goes on through edits and reloads, and ends by the new rules', async () => {
    const pages = await openTwo(await serve(project, 'dev'));
    await dropInTurn(pages, [1, 3]);
    await swap(pages, project, 'src/app.tsx', "'Your turn'", "'Your go'");
    await headingOf(pages[0]).toBe('Your go');
    await Promise.all(pages.map((page) => page.reload()));
    await headingOf(pages[0]).toBe('Your go');
    const expectNoReload = await swap(pages, project, 'src/game.ts', 'LINE = 4', 'LINE = 2');
    await press(pages[0], 'Column 1');
    await headingOf(pages[1]).toBe('You lose');
    await expectNoReload();
    await pages[0].getByRole('button', { name: 'Baton: playing', exact: true }).waitFor();
  });

  test("becomes the tutorial's game, which a dedicated host runs", async () => {
    writeFiles(project, tutorialFiles());
    rmSync(join(project, 'src/board.css'));
    edit(project, 'server.ts', 'import sirv', "import { game } from './src/game.ts';\nimport sirv");
    edit(project, 'server.ts', '  server: site,', '  game,\n  server: site,');
    await testAndBuild(project);
    const pages = await openTwo(await serve(project, 'start'));
    await press(pages[0], 'Or play a bot');
    await press(pages[0], '1');
    await pages[0].getByText('You picked 1.').waitFor();
    await press(pages[1], '4');
    await pages[1].getByText(/^Player 1: [01] points, after picking 1$/).waitFor();
  });
});

describe.skipIf(!chromium).each([
  {
    template: 'phaser',
    rulesEdit: ['src/game.ts', 'const step =', 'player.score = 42;\nconst step ='],
    // Nothing on the field moves by itself.
    async expectSteeringSeen([mover, watcher]) {
      const look = async () => (await watcher.locator('canvas').screenshot()).toString('base64');
      // A canvas that is still blank would change without any steering.
      await watcher.locator('canvas').waitFor();
      for (let frame = 0; frame < 4; frame++) await watcher.evaluate(() => new Promise(requestAnimationFrame));
      const looks = [];
      await eventually(async () => looks.unshift(await look()) > 1 && looks[0] === looks[1]).toBe(true);
      await mover.locator('canvas').waitFor();
      // It may have started against a wall.
      const keys = ['ArrowRight', 'ArrowLeft'];
      await eventually(async () => {
        await mover.keyboard.press(keys.reverse()[0], { delay: 300 });
        return (await look()) !== looks[0];
      }).toBe(true);
    },
  },
  {
    template: 'three',
    rulesEdit: ['src/physics.ts', 'spin: { ...body.angvel() },', 'spin: { ...body.angvel() }, score: 42,'],
    // Rolling off the platform costs a point.
    async expectSteeringSeen([mover, watcher]) {
      await watcher.locator('canvas').waitFor();
      await mover.locator('canvas').waitFor();
      await mover.keyboard.down('ArrowRight');
      await eventually(() => textOf(watcher, 'Scores')).toMatch(/Player 1: -/);
    },
  },
])('the $template template', { timeout: SLOW_MS }, ({ template, rulesEdit, expectSteeringSeen }) => {
  const project = useProject(template);

  test('passes its tests, and in its build one player sees the other steer', async () => {
    await testAndBuild(project);
    await expectSteeringSeen(await openTwo(await serve(project, 'start')));
  });

  test('in development, new rules are swapped into the running match', async () => {
    const pages = await openTwo(await serve(project, 'dev'));
    const expectNoReload = await swap(pages, project, ...rulesEdit);
    await eventually(() => textOf(pages[1], 'Scores')).toBe('Player 1: 42 · You: 42');
    await expectNoReload();
    await pages[0].getByRole('button', { name: 'Baton: playing', exact: true }).waitFor();
  });
});
