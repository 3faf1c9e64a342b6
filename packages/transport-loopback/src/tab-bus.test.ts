import { launchBrowser, requireProgram, servePage } from '@baton-internal/test-kit';
import { it, onTestFinished } from 'vitest';

it.skipIf(!(await requireProgram('chromium')))('real tabs meet, and notice one that closes', async () => {
  const [server, browser] = await Promise.all([
    servePage(new URL('./tab-page.test-fixture.ts', import.meta.url)),
    launchBrowser(),
  ]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const first = await browser.newPage();
  const second = await first.context().newPage();
  for (const tab of [first, second]) await tab.goto(server.url);
  for (const tab of [first, second]) await tab.waitForFunction('received.join() === "7"', undefined, { polling: 20 });
  await first.close();
  await second.waitForFunction('transport.getPeerIds().length === 0', undefined, { polling: 20 });
});
