// What `npm run create` runs.
import { spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { findTemplate, HELP, readRequest, UsageError } from './request.ts';
import { scaffold } from './scaffold.ts';
import { TEMPLATE_NAMES, TEMPLATES, type Template } from './templates.ts';

const clone = join(import.meta.dirname, '../../..');
// npm and pnpm run a script in the clone's root, wherever it was typed.
const cwd = process.env.BATON_CALLER_FOLDER ?? process.cwd();

async function askForTemplate(): Promise<Template> {
  if (!process.stdin.isTTY) return TEMPLATE_NAMES[0];
  console.log(TEMPLATE_NAMES.map((name, index) => `  ${index + 1}. ${TEMPLATES[name]}`).join('\n'));
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question('Which template? [1] ').finally(() => terminal.close());
  return findTemplate(answer.trim() || '1');
}

/** Builds and packs every package, and gives the folder that they are in. */
function packTarballs(): string {
  console.log("Building and packing Baton's packages…");
  const options = { cwd: clone, encoding: 'utf8', shell: process.platform === 'win32' } as const;
  const { status, stdout, stderr, error } = spawnSync('pnpm', ['run', 'tarballs'], options);
  if (status !== 0) throw new UsageError(`The packages could not be packed:\n${error?.message ?? stdout + stderr}`);
  return join(clone, 'tarballs');
}

async function main(): Promise<void> {
  const request = readRequest(process.argv.slice(2), cwd, clone);
  if (!request) return console.log(HELP);
  const template = request.template ?? (await askForTemplate());
  scaffold(request.folder, template, request.tarballs ?? packTarballs());
  const path = relative(cwd, request.folder) || '.';
  console.log(`
Made ${request.folder} from the ${template} template. Now:

  cd ${/^[\w./\\-]+$/.test(path) ? path : `"${path}"`}
  npm install
  npm run dev
`);
}

await main().catch((error: unknown) => {
  const isExpected = error instanceof UsageError || (error instanceof Error && 'code' in error);
  console.error(isExpected ? `create-baton: ${error.message}` : error);
  process.exitCode = 1;
});
