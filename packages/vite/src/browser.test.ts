import { launchBrowser, requireProgram } from '@baton-internal/test-kit';
import react from '@vitejs/plugin-react';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { baton } from './index.ts';
import { COUNTER, createProject, eventually } from './test-support/project.ts';

const chromium = await requireProgram('chromium');
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  if (chromium) browser = await launchBrowser();
});
afterAll(() => browser?.close());

const JOIN = `import { GameRuntime, sessionResumeToken } from '@batonkit/core';
import { WebSocketTransport } from '@batonkit/transport-ws';
export function join(game) {
  const transport = new WebSocketTransport({ url: '/baton', roomId: 'K7QF2M' });
  window.joins = (window.joins ?? 0) + 1;
  window.runtime = new GameRuntime(game, transport, { resumeToken: sessionResumeToken('room'), hostTimeoutMs: 5000 });
  return window.runtime;
}`;
const html = (entry) => `<link rel="icon" href="data:,"><main></main><script type="module" src="/${entry}"></script>`;

const PLAIN = {
  'index.html': html('main.ts'),
  'game.ts': COUNTER,
  'join.ts': JOIN,
  'main.ts': `import { game, TITLE } from './game.ts';
    import { join } from './join.ts';
    const runtime = join(game);
    await runtime.ready;
    const draw = () => (document.querySelector('main').textContent = TITLE + ' ' + runtime.getState().total);
    runtime.onChange(draw);
    draw();`,
};

const REACT = {
  'index.html': html('main.tsx'),
  'game.ts': COUNTER,
  'join.ts': JOIN,
  'main.tsx': `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { App } from './app.tsx';
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,
  'app.tsx': `import { useGameState, useRuntime } from '@batonkit/react';
    import { useState } from 'react';
    import { game, TITLE } from './game.ts';
    import { join } from './join.ts';
    export function App() {
      const { runtime } = useRuntime(() => join(game), [game]);
      const total = useGameState(runtime, (state) => state.total);
      return <p>{TITLE} {total}</p>;
    }`,
};
const WITH_REACT = { optimizeDeps: { include: ['react', 'react-dom/client', 'react/jsx-dev-runtime'] } };

/** Serves a project, and opens it in two pages, each of which clicks once. */
async function play(files, config) {
  const project = createProject(files);
  const { url } = await project.serve(config);
  const errors = [];
  const pages = [];
  const expectText = async (text) => {
    for (const page of pages) await eventually(() => page.locator('main').textContent()).toBe(text);
  };
  const click = (page) => page.evaluate(async () => (await runtime.submitAction('click')).value);
  for (const total of [0, 1]) {
    const page = await browser.newPage();
    onTestFinished(() => page.context().close());
    page.on('pageerror', (error) => errors.push(error.message));
    pages.push(page);
    await page.goto(url);
    await expectText(`Counter ${total}`);
    await click(page);
  }
  const seats = () => pages[0].evaluate(() => runtime.getPlayers().map(({ id }) => id));
  const seated = await seats();

  return {
    ...project,
    pages,
    errors,
    expectText,
    click,
    /** Edits a file, and waits until both pages have taken the update. */
    async save(...edit) {
      const isDone = (message) => /hot updated/.test(message.text());
      const updates = pages.map((page) => page.waitForEvent('console', { predicate: isDone, timeout: 60_000 }));
      project.edit(...edit);
      await Promise.all(updates);
    },
    /** Checks that the match has seen no one join or leave, and how many runtimes each page has made since it loaded. */
    async expectSameSeats(runtimesMade = 1) {
      expect(await seats()).toEqual(seated);
      for (const page of pages) {
        expect(await page.evaluate(() => [runtime.getState().joins, window.joins])).toEqual([2, runtimesMade]);
      }
      expect(errors).toEqual([]);
    },
  };
}

describe.skipIf(!chromium)('in a browser', { timeout: 180_000 }, () => {
  test.each([
    ['a relay', {}],
    ['a dedicated host', { game: 'game.ts' }],
  ])('on %s, a page with no framework takes new rules, and reloads only where it must', async (_, options) => {
    const match = await play(PLAIN, { plugins: [baton(options)] });
    const [first, second] = match.pages;
    await first.evaluate(() => Object.assign(window, { isFirstLoad: true }));
    await match.save('game.ts', '= 1;', '= 10;');
    expect(await match.click(second)).toBe(12);
    await match.save('game.ts', 'actions: {', 'actions: { double: (state) => (state.total *= 2),');
    await second.evaluate(() => runtime.submitAction('double'));
    await match.expectText('Counter 24');
    await match.expectSameSeats();
    expect(await first.evaluate(() => window.isFirstLoad)).toBe(true);

    // The page has drawn with the old title, and a running match has its tick rate for good.
    match.edit('game.ts', "'Counter'", "'Tally'");
    await match.expectText('Tally 24');
    match.edit('game.ts', 'version: 1,', 'version: 1, tickRate: 5, tick(state) { state.total = 25; },');
    await match.expectText('Tally 25');
    await match.expectSameSeats();
  });

  test('under StrictMode, edits to JSX, to hooks and to the rules all keep the one runtime', async () => {
    const match = await play(REACT, { ...WITH_REACT, plugins: [react(), baton()] });
    match.edit('app.tsx', '{total}', 'at {total}');
    await match.expectText('Counter at 2');
    await match.expectSameSeats();

    match.edit('app.tsx', 'return <p>', "const [mark] = useState('#'); return <p>{mark}");
    await match.expectText('#Counter at 2');
    await match.expectSameSeats();

    match.edit('game.ts', "= 1;\nexport const TITLE = 'Counter'", "= 10;\nexport const TITLE = 'Tens'");
    await match.expectText('#Tens at 2');
    expect(await match.click(match.pages[1])).toBe(12);
    await match.expectSameSeats();
  });

  test('the match outlives rules that throw as they load, and a component that throws as it renders', async () => {
    const match = await play(REACT, { ...WITH_REACT, plugins: [react(), baton()] });
    await match.save('game.ts', "export const TITLE = 'Counter'", "missing();\nexport const TITLE = 'Tally'");
    expect(await match.click(match.pages[1])).toBe(3);
    match.edit('game.ts', 'missing();', '');
    await match.expectText('Tally 3');

    match.edit('app.tsx', '{total}', '{total.no.such}');
    await match.expectText('');
    expect(match.errors.splice(0)).toContainEqual(expect.stringContaining("reading 'such'"));
    match.edit('app.tsx', '{total.no.such}', 'at {total}');
    await match.expectText('Tally at 3');
    await match.expectSameSeats(2);
  });

  test('a page that was opened on rules that throw starts once they are repaired', async () => {
    const project = createProject({ ...PLAIN, 'game.ts': `missing();\n${COUNTER}` });
    const { url } = await project.serve({ plugins: [baton()] });
    const page = await browser.newPage();
    onTestFinished(() => page.context().close());
    const isConnected = (message) => message.text().includes('[vite] connected');
    await Promise.all([page.waitForEvent('pageerror'), page.waitForEvent('console', isConnected), page.goto(url)]);
    project.edit('game.ts', 'missing();', '');
    await eventually(() => page.locator('main').textContent()).toBe('Counter 0');
  });

  test('with no rule swapping, JSX keeps the runtime, and new rules restart it in its seat', async () => {
    const [relayOnly] = baton();
    const files = { ...REACT, 'app.tsx': REACT['app.tsx'].replace('[game]', '[]') };
    const match = await play(files, { ...WITH_REACT, plugins: [react(), relayOnly] });
    match.edit('app.tsx', '{total}', 'at {total}');
    await match.expectText('Counter at 2');
    await match.expectSameSeats();

    match.edit('game.ts', "= 1;\nexport const TITLE = 'Counter'", "= 10;\nexport const TITLE = 'Tens'");
    for (const page of match.pages) await eventually(() => page.evaluate(() => window.joins)).toBe(2);
    await match.expectText('Tens at 2');
    expect(await match.click(match.pages[1])).toBe(12);
    await match.expectSameSeats(2);
  });
});
