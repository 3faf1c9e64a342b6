import { startDelayingProxy } from '@baton-internal/test-kit';
import { type TestContext, test } from 'vitest';
import { expectOneMatch, joinMatch } from './match-suite.ts';
import type { Scene, Subject } from './stage.ts';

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
