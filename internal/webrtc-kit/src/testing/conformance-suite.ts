import { freePort } from '@baton-internal/test-kit';
import { conformanceCases } from '@batonkit/testing';
import { type TestContext, test } from 'vitest';
import type { Scene, Subject } from './stage.ts';

/** Registers the conformance cases, or those whose names match `only`, to run inside Chromium. */
export function testConformance(subject: Subject, startScene: (context: TestContext) => Scene, only = /./): void {
  const inPage = (): never => {
    throw new Error('The cases run in the page. Here they are only listed.');
  };
  const cases = conformanceCases({ create: inPage, createUnreachable: inPage, countOpenResources: inPage });
  for (const { name } of cases.filter(({ name }) => only.test(name))) {
    test.concurrent(name, async (context) => {
      const scene = startScene(context);
      const { config } = scene;
      const nowhere = subject.config(`http://127.0.0.1:${await freePort()}`);
      const unreachable = { ...config, ...nowhere, connectTimeoutMs: 500 };
      const page = await scene.borrow();
      await page.evaluate((args) => testPage.runCase(...args), [name, config, unreachable] as const);
    });
  }
}
