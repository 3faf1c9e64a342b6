import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from './commands.ts';
import { playExample, setUpExample } from './example.ts';
import { scratchFolder, writeFiles } from './scratch.ts';
import { root } from './workspace.ts';

const project = scratchFolder();

test("the last commit installs from a local git URL, and plays the README's example", async () => {
  const url = `git+${pathToFileURL(join(root, '.'))}`;
  const names = ['core', 'transport-ws'];
  writeFiles(project, {
    'package.json': { private: true, type: 'module' },
    'pnpm-workspace.yaml': `allowBuilds:\n${names.map((name) => `  '@batonkit/${name}@${url}': true\n`).join('')}`,
  });
  await run(['pnpm', 'add', ...names.map((name) => `${url}#path:packages/${name}`), 'zod@4'], project);
  expect(existsSync(join(project, 'node_modules/@batonkit/core/LICENSE'))).toBe(true);

  await setUpExample(project);
  await playExample(project);
});
