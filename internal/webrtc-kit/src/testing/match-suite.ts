import type { Page } from '@baton-internal/test-kit';
import { expect, type TestContext, test } from 'vitest';
import type { TestPlayer } from './player.ts';
import { eventually, type Scene } from './stage.ts';

/** The match as a page's player has seen it. */
export function playerReport(page: Page): Promise<ReturnType<TestPlayer['report']>> {
  return page.evaluate(() => player.report());
}

/** Waits until each player has had more moves confirmed. */
export async function expectProgress(pages: readonly Page[]): Promise<void> {
  const before = await Promise.all(pages.map(playerReport));
  for (const [index, page] of pages.entries()) {
    await eventually(async () => {
      expect((await playerReport(page)).confirmed).toBeGreaterThan(before[index].confirmed + 5);
    });
  }
}

/** Stops play, and checks that every move was applied once and in order, and that all hold the same counts. */
export async function expectNothingLost(pages: readonly Page[]): Promise<void> {
  for (const page of pages) await page.evaluate(() => player.rest());
  await eventually(async () => {
    const reports = await Promise.all(pages.map(playerReport));
    const counts = Object.fromEntries(reports.map(({ id, confirmed }) => [id, confirmed]));
    for (const seen of reports) expect(seen).toMatchObject({ status: 'playing', refusals: [], counts });
  });
}

/** Starts a match or joins it, in a new page unless one is given. */
export async function joinMatch(scene: Scene, options: object = {}, page?: Page): Promise<Page> {
  page ??= await scene.open();
  const config = { ...scene.config, ...options };
  // On a busy machine, a pause must not pass for a crash.
  expect(await page.evaluate((config) => testPage.play(config, { hostTimeoutMs: 10_000 }), config)).toBeUndefined();
  return page;
}

/** Checks that all play under the first page, and that none has ever had another host. */
export async function expectOneMatch(pages: readonly Page[]): Promise<void> {
  await expectProgress(pages);
  const { id } = await playerReport(pages[0]);
  for (const page of pages) expect(await playerReport(page)).toMatchObject({ hosts: [id], errors: [] });
}

/** Registers a whole match. */
export function testMatch(startScene: (context: TestContext) => Scene): void {
  test.concurrent('carries a match through a host change and a late join', async (context) => {
    const scene = startScene(context);
    const patient = { discoveryMs: 10_000 };
    const [host, b, c] = [await joinMatch(scene), await joinMatch(scene, patient), await joinMatch(scene, patient)];
    await expectProgress([host, b, c]);
    const first = await playerReport(host);
    // A player who meets another before the host is carried by them until their own link opens.
    await eventually(async () => {
      expect((await playerReport(c)).paths[first.id]).toMatchObject({ transport: scene.config.type, via: undefined });
    });

    await host.close();
    await expectProgress([b, c]);
    const late = await joinMatch(scene, patient);
    await expectProgress([b, c, late]);
    await expectNothingLost([b, c, late]);

    const { hosts, counts } = await playerReport(b);
    expect(hosts).toEqual([first.id, (await playerReport(late)).hosts[0]]);
    expect(counts[first.id]).toBeGreaterThanOrEqual(first.confirmed);
  });
}
