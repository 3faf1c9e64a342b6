import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createReports, findAny, reportName } from './api-report.ts';
import { scratchFolder } from './scratch.ts';
import { entryPoints, requireBuild, root } from './workspace.ts';

const INTERNAL = '@batonkit/core/internal';
const publicEntries = entryPoints.filter(({ specifier }) => specifier !== INTERNAL);
const folder = scratchFolder();
let reports: Map<string, string>;
beforeAll(() => {
  requireBuild();
  reports = createReports(publicEntries, folder);
}, 180_000);

describe.each(publicEntries)('the API of $specifier', (entry) => {
  const name = reportName(entry);

  test('is as reported (if the change is meant, run "node scripts/run.mjs api")', async () => {
    await expect(reports.get(name)).toMatchFileSnapshot(join(root, 'api', name));
  });

  test(`has no "any", and no type from ${INTERNAL}`, () => {
    expect(findAny(reports.get(name))).toEqual([]);
    expect(reports.get(name)).not.toContain(INTERNAL);
  });
});

test('no report outlives its entry point', () => {
  expect(readdirSync(join(root, 'api')).filter((name) => !reports.has(name))).toEqual([]);
});

test('"any" is found in a type, but not in a name or a string', () => {
  const report = "```ts\nexport const any: 'any';\nexport type List = Array<any>;\n```";
  expect(findAny(report)).toEqual(['export type List = Array<any>;']);
});
