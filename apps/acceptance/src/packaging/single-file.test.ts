import { readFileSync } from 'node:fs';
import { launchBrowser, requireProgram, serveHtml } from '@baton-internal/test-kit';
import * as core from '@batonkit/core';
import { createServer } from '@batonkit/transport-ws/server';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from './markdown.ts';
import { findFiles } from './workspace.ts';

const file = new URL('../../../../packages/transport-ws/dist/baton.js', import.meta.url);
const chromium = await requireProgram('chromium');

test('the single file needs nothing else, and plays a match through a real relay', async () => {
  const code = readFileSync(file, 'utf8');
  expect(ts.preProcessFile(code).importedFiles).toEqual([]);
  expect(code).not.toMatch(/\bprocess\b/);
  const baton = await import(file.href);
  expect(Object.keys(baton)).toEqual(expect.arrayContaining([...Object.keys(core), 'ws', 'quickMatch']));

  const server = await createServer({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => server.close());
  const game = baton.defineGame({
    setup: () => ({ n: 0 }),
    actions: { add: (state, _, n) => void Object.assign(state, { n: state.n + n }) },
  });
  const join = async (isHost) => {
    const runtime = new baton.GameRuntime(game, new baton.WebSocketTransport({ url: server.url, roomId: 'r' }), {
      isHost,
    });
    onTestFinished(() => runtime.destroy());
    await runtime.ready;
    return runtime;
  };
  const [host, guest] = [await join(true), await join(false)];
  expect(await guest.submitAction('add', 2)).toMatchObject({ ok: true });
  await host.leave();
  expect(await guest.submitAction('add', 3)).toMatchObject({ ok: true });
  expect([guest.isHost(), guest.getState()]).toEqual([true, { n: 5 }]);
  expect(await guest.submitAction('nothing')).toMatchObject({ code: 'unknown-action', reason: 'Unknown action.' });
});

test.skipIf(!chromium)("the manual's page with no bundler plays in Chromium", { timeout: 120_000 }, async () => {
  const examples = findFiles('docs/*.md').flatMap((path) => readPage(path).html);
  const html = examples.find((text) => text.includes("'./baton.js'"));
  const relayAddress = /ws:\/\/[\w.]+:8080/;
  expect(html).toMatch(relayAddress);
  const relay = await createServer({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => relay.close());
  // The relay's address is the only change.
  const site = await serveHtml(html.replace(relayAddress, relay.url), { '/baton.js': readFileSync(file) });
  onTestFinished(() => site.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const faults = [];
  async function open() {
    const page = await browser.newPage();
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
    await page.goto(site.url);
    return page;
  }
  async function expectClicks(count, ...pages) {
    for (const page of pages) {
      await expect.poll(async () => faults[0] ?? (await page.title()), { timeout: 30_000 }).toBe(`${count} clicks`);
    }
  }

  const host = await open();
  await host.mouse.click(5, 5);
  await expectClicks(1, host);
  const guest = await open();
  await expectClicks(1, guest);
  await guest.mouse.click(5, 5);
  await expectClicks(2, host, guest);

  await host.close();
  await guest.mouse.click(5, 5);
  await expectClicks(3, guest);
  expect(faults).toEqual([]);
});
