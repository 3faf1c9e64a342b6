import { type Page, startDelayingProxy } from '@baton-internal/test-kit';
import { expect, type TestContext, test } from 'vitest';
import { expectProgress, playerReport } from './match-suite.ts';
import type { Scene, Subject } from './stage.ts';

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

/** Registers a join whose every signalling message takes 800 ms to reach the server, and as long to leave it. */
export function testSlowSignalling(subject: Subject, startScene: (context: TestContext) => Scene): void {
  test.concurrent('joins the running match when signalling takes 800 ms each way', {
    timeout: 90_000,
  }, async (context) => {
    const scene = startScene(context);
    const far = await scene.own(startDelayingProxy(scene.signallingUrl, { oneWayMs: 800, setUpMs: 0 }));
    const options = subject.config(far.url);
    const host = await joinMatch(scene, { ...options, discoveryMs: 0 });
    await expectOneMatch([host, await joinMatch(scene, { ...options, discoveryMs: undefined })]);
  });
}
