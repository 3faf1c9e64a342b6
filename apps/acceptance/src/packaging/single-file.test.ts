import { readFileSync } from 'node:fs';
import * as core from '@batonkit/core';
import { createServer } from '@batonkit/transport-ws/server';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';

const file = new URL('../../../../packages/transport-ws/dist/baton.js', import.meta.url);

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
