import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { findErrorCodes } from './error-codes.ts';
import { packages, root } from './workspace.ts';

const rows = [...readFileSync(join(root, 'docs/errors.md'), 'utf8').matchAll(/^\| (`[^|]+)\|/gm)];
const documented = rows.flatMap(([, firstCell]) => firstCell.match(/[a-z][a-z-]*/g));

let raised: Map<string, string>;
beforeAll(async () => {
  const entries = [];
  for (const { folder } of packages) {
    const { default: build } = await import(join(folder, 'tsdown.config.ts'));
    for (const { entry } of [build].flat()) entries.push(...Object.values(entry).map((path) => join(folder, path)));
  }
  raised = findErrorCodes(entries);
}, 180_000);

test('docs/errors.md lists every code that the packages raise', () => {
  expect([...raised].filter(([code]) => !documented.includes(code))).toEqual([]);
});

test('docs/errors.md lists no other code, and none twice', () => {
  expect(documented.filter((code, index) => !raised.has(code) || documented.indexOf(code) < index)).toEqual([]);
});
