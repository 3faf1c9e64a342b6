import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { root } from './workspace.ts';

/** A fenced block of TypeScript. */
export interface CodeBlock {
  /** The path of its page. */
  page: string;
  /** The page's line on which the code starts, from 1. */
  line: number;
  language: 'ts' | 'tsx';
  code: string;
}

/** What the checks need to know of one Markdown file. */
export interface Page {
  path: string;
  blocks: CodeBlock[];
  /** The text of each fenced block of HTML. */
  html: string[];
  /** The targets of links and images, each with the first line of its paragraph or table row. */
  links: { line: number; target: string }[];
  /** The headings' anchors, as GitHub makes them. */
  anchors: string[];
}

const parser = new MarkdownIt();

/** Parses the Markdown file at `path`. */
export function readPage(path: string): Page {
  const page: Page = { path, blocks: [], html: [], links: [], anchors: [] };
  const tokens = parser.parse(readFileSync(path, 'utf8'), {});
  const slugger = new Slugger();
  let line = 1;
  for (const [index, token] of tokens.entries()) {
    if (token.map) line = token.map[0] + 1;
    const language = token.info.split(' ')[0].replace('typescript', 'ts');
    if (token.type === 'fence' && (language === 'ts' || language === 'tsx')) {
      page.blocks.push({ page: path, line: line + 1, language, code: token.content });
    }
    if (token.type === 'fence' && language === 'html') page.html.push(token.content);
    const children = token.children ?? [];
    if (tokens[index - 1]?.type === 'heading_open') {
      page.anchors.push(slugger.slug(children.map((child) => child.content).join('')));
    }
    for (const child of children) {
      const target = child.attrGet('href') ?? child.attrGet('src');
      if (target) page.links.push({ line, target: decodeURI(String(target)) });
    }
  }
  return page;
}

/** The README's example, which is its first two blocks. */
export function readmeExample(): { game: CodeBlock; main: CodeBlock } {
  const [game, main] = readPage(join(root, 'README.md')).blocks;
  return { game, main };
}

/** The tutorial, whose blocks are whole files of one project. */
export const TUTORIAL: string = join(root, 'docs/tutorial.md');

/** The tutorial's files, by the path in each block's first line. */
export function tutorialFiles(): Record<string, string> {
  return Object.fromEntries(readPage(TUTORIAL).blocks.map(({ code }) => [code.slice(3, code.indexOf('\n')), code]));
}
