import { execFile } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const SLOW = { timeout: 180_000 };
const programs = globSync('programs/*.{ts,mjs}', { cwd: import.meta.dirname }).sort();

/** Runs Node with no `baton-source` condition, so that it loads the built packages. */
function runNode(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: import.meta.dirname, timeout: 150_000 }, (error, stdout, stderr) => {
      resolve({ exitCode: error ? (error.code ?? error.signal) : 0, output: stdout + stderr });
    });
  });
}

test('the released programs compile against the built declarations', SLOW, async () => {
  const tsc = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');
  expect(await runNode(tsc, '--customConditions', 'null')).toEqual({ exitCode: 0, output: '' });
});

test.each(programs)('%s runs to its end on the built packages', SLOW, async (program) => {
  const { exitCode, output } = await runNode(program);
  expect(exitCode, output).toBe(0);
  expect(output).toMatch(/^finished$/m);
});
