import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// The servers' guard calls it to close Node's async scopes, after it has stopped a room that was stuck.
test('Node still has process._fatalException, which reaches the uncaughtException listeners', () => {
  const script = `process.on('uncaughtException', ({ message }) => console.log(message));
    process._fatalException(new Error('handed on'));`;
  expect(String(spawnSync(process.execPath, ['-e', script]).stdout).trim()).toBe('handed on');
});
