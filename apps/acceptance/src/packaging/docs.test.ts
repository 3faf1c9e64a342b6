import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileBlocks } from './compile-blocks.ts';
import { findBrokenLinks } from './links.ts';
import { readmeExample, readPage, TUTORIAL } from './markdown.ts';
import { scratchFolder, writeFiles } from './scratch.ts';
import { findFiles, requireBuild } from './workspace.ts';

const pages = findFiles('*.md', 'docs/*.md', 'packages/*/README.md').map(readPage);

test('every TypeScript block in the manual compiles', { timeout: 180_000 }, () => {
  requireBuild();
  // starter.test.ts compiles the tutorial, in a project.
  const blocks = pages.filter(({ path }) => path !== TUTORIAL).flatMap((page) => page.blocks);
  expect(blocks.length).toBeGreaterThan(10);
  expect(compileBlocks(blocks, readmeExample().game).join('\n')).toBe('');
});

test('every relative link in the manual leads somewhere', () => {
  expect(pages.flatMap(findBrokenLinks).join('\n')).toBe('');
});

describe('on a faulty page', () => {
  const folder = scratchFolder();
  const lines = [
    '# A `faulty` page',
    '```ts',
    'export const lives = 3;',
    '```',
    '[here](#a-faulty-page), [away](https://example.com/page.md), [gone](gone.md) and [moved](page.md#moved)',
    '```ts',
    "import '@baton-internal/test-kit';",
    'console.log(lives);',
    '```',
  ];
  writeFiles(folder, { 'page.md': lines.join('\n') });
  const page = readPage(join(folder, 'page.md'));

  test('errors name the line, and a block sees neither another block nor a private package', {
    timeout: 180_000,
  }, () => {
    expect(compileBlocks(page.blocks, page.blocks[0]).sort()).toEqual([
      expect.stringMatching(/page\.md:7:8: Cannot find module/),
      expect.stringMatching(/page\.md:8:13: Cannot find name 'lives'/),
    ]);
  });

  test('links to a missing file or heading are found', () => {
    expect(findBrokenLinks(page)).toEqual([
      expect.stringMatching(/page\.md:5: gone\.md$/),
      expect.stringMatching(/page\.md:5: page\.md#moved$/),
    ]);
  });
});
