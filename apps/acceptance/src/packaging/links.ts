import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Page, readPage } from './markdown.ts';
import { root } from './workspace.ts';

/** The relative links of `page` that lead to no file or no heading, as `file:line: target`. */
export function findBrokenLinks(page: Page): string[] {
  return page.links
    .filter(({ target }) => !URL.canParse(target) && !resolves(page, target))
    .map(({ line, target }) => `${relative(root, page.path)}:${line}: ${target}`);
}

function resolves(page: Page, target: string): boolean {
  const [file, anchor] = target.split('#');
  const path = file ? join(dirname(page.path), file) : page.path;
  if (!existsSync(path)) return false;
  return !anchor || !path.endsWith('.md') || readPage(path).anchors.includes(anchor);
}
