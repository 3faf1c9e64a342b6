import { launchBrowser, type Page, requireProgram, type TestBrowser } from '@baton-internal/test-kit';
import { afterAll, afterEach, test as base, beforeAll, expect } from 'vitest';
import type { ArenaRuntime } from '../games/arena/rules.ts';
import { launch } from '../server/launch.test-fixture.ts';

/** The page puts it on `window`. */
declare const runtime: ArenaRuntime;

type PageOptions = Parameters<TestBrowser['newPage']>[0];

const chromium = await requireProgram('chromium');

/** Skipped where there is no Chromium. */
export const test = base.skipIf(!chromium);

/** Page options for a small touch screen. */
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const eventually = <T>(read: () => T) => expect.poll(read, { interval: 100, timeout: 20_000 });

/** Starts the playground and a browser for this file. Each test fails if one of its pages logs an error. */
export function usePlayground() {
  let browser: TestBrowser;
  let opened: Page[] = [];
  let errors: string[] = [];
  let allowed: RegExp | undefined;

  const playground = {
    url: '',
    addresses: {} as Record<string, string>,

    /** A page of its own, or a tab beside `options.beside`. */
    async open(path: string, options: PageOptions & { beside?: Page; in?: TestBrowser } = {}): Promise<Page> {
      const { beside, in: owner = browser, ...pageOptions } = options;
      // Small, because every pixel is drawn in software.
      const viewport = { width: 700, height: 560 };
      const page = await (beside ? beside.context().newPage() : owner.newPage({ viewport, ...pageOptions }));
      if (owner === browser) opened.push(page);
      page.setDefaultTimeout(20_000);
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(new URL(path, playground.url).href);
      return page;
    },

    /** Opens a match, and waits for the seat. */
    async join(path: string, options?: PageOptions & { beside?: Page; in?: TestBrowser }): Promise<Page> {
      const page = await playground.open(path, options);
      await eventually(() => page.getByTestId('status').textContent()).toBe('playing');
      return page;
    },

    /** For the rest of this test: Chromium itself logs each connection that fails. */
    allowErrors(pattern: RegExp): void {
      allowed = pattern;
    },
  };

  if (!chromium) return playground;
  let server: ReturnType<typeof launch>;
  beforeAll(async () => {
    server = launch();
    browser = await launchBrowser();
    Object.assign(playground, await server.ready);
  });
  afterEach(async () => {
    const unexpected = errors.filter((error) => !allowed?.test(error));
    await Promise.all([...new Set(opened.map((page) => page.context()))].map((context) => context.close()));
    [opened, errors, allowed] = [[], [], undefined];
    expect(unexpected).toEqual([]);
  });
  afterAll(async () => {
    server.child.kill();
    await Promise.all([browser?.close(), server.ended]);
  });
  return playground;
}

/** What the match page says of itself, such as `playing host 3`. */
export async function factsOf(page: Page): Promise<string> {
  const facts = ['status', 'role', 'player-count'].map((id) => page.getByTestId(id).textContent());
  return (await Promise.all(facts)).join(' ');
}

/** Waits until all these pages, and no others, are playing under one host among them. */
export async function expectOneMatch(pages: Page[]): Promise<void> {
  const expected = pages.map((_, index) => `playing ${index === 0 ? 'host' : 'client'} ${pages.length}`);
  await eventually(async () => (await Promise.all(pages.map(factsOf))).sort()).toEqual(expected.sort());
}

/** How many players the page's runtime shows as connected. */
export const connectedIn = (page: Page) =>
  page.evaluate(() => typeof runtime === 'object' && runtime.getPlayers().filter((each) => each.connected).length);
export const playerIdOf = (page: Page) => page.evaluate(() => runtime.getPlayerId());
const worldOf = (page: Page) => page.evaluate(() => runtime.getState());
export const shipOf = async (page: Page, playerId: string) => (await worldOf(page)).ships[playerId];
/** The text of one pane of the devtools that are showing. */
export const paneOf = (page: Page, name: string) => page.getByRole('region', { name, exact: true }).textContent();
export const press = (scope: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true }).click();

/** Holds an arrow key in one page until another sees that ship move. */
export async function expectMoveSeen(mover: Page, watcher: Page): Promise<void> {
  const id = await playerIdOf(mover);
  const { x } = await shipOf(watcher, id);
  const [key, sign] = x < 320 ? (['ArrowRight', 1] as const) : (['ArrowLeft', -1] as const);
  await mover.keyboard.down(key);
  await eventually(async () => ((await shipOf(watcher, id)).x - x) * sign).toBeGreaterThan(10);
  await mover.keyboard.up(key);
}

/** Lets a bot play each page until it has scored. */
export async function playUntilScored(pages: Page[]): Promise<void> {
  await Promise.all(
    pages.map(async (page) => {
      const autopilot = page.getByLabel('Let a bot play for me');
      const id = await playerIdOf(page);
      await autopilot.dispatchEvent('click');
      await eventually(async () => (await shipOf(page, id)).score).toBeGreaterThan(0);
      await autopilot.dispatchEvent('click');
    }),
  );
}

/** Waits until the ships have stopped and every page holds the same world. Resolves to the scores. */
export async function expectSameWorld(pages: Page[]): Promise<Record<string, number>> {
  const near = (_: string, value: unknown) => (typeof value === 'number' ? expect.closeTo(value, 1) : value);
  let world = await worldOf(pages[0]);
  await eventually(async () => {
    const earlier = JSON.parse(JSON.stringify(world), near);
    const worlds = await Promise.all(pages.map(worldOf));
    world = worlds[0];
    for (const each of worlds) expect(each).toEqual(earlier);
    return true;
  }).toBe(true);
  return scoresOf(pages[0]);
}

export async function scoresOf(page: Page): Promise<Record<string, number>> {
  return Object.fromEntries(Object.entries((await worldOf(page)).ships).map(([id, { score }]) => [id, score]));
}
