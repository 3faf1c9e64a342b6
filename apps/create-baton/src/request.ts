import { readdirSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { TEMPLATE_NAMES, TEMPLATES, type Template } from './templates.ts';

/** What `--help` prints. */
export const HELP = `Usage: npm run create -- <folder> [--template <name>]

Makes a new Baton game in <folder>, which must be new or empty, and outside this clone.

${TEMPLATE_NAMES.map((name) => `  --template ${name.padEnd(8)} ${TEMPLATES[name]}`).join('\n')}
  --tarballs <folder> Take Baton's packages from here, instead of packing them.
  -h, --help          Print this.
`;

/** A mistake on the command line. It is shown with no stack. */
export class UsageError extends Error {}

/** What the command line asks for, with its paths made absolute. */
export interface Request {
  folder: string;
  template: Template | undefined;
  tarballs: string | undefined;
}

/** Reads the arguments, whose paths are relative to `cwd`. Undefined if they ask for help. Throws a UsageError. */
export function readRequest(args: string[], cwd: string, clone: string): Request | undefined {
  const { values, positionals } = parseFlags(args);
  if (values.help) return undefined;
  if (!positionals[0]?.trim()) throw new UsageError('Name a folder for the game: npm run create -- ../my-game');
  if (positionals.length > 1) {
    // Without the two dashes, npm keeps `--template` for itself and passes on only its value.
    throw new UsageError('Name one folder, and put -- before it: npm run create -- ../my-game --template phaser');
  }
  const folder = resolve(cwd, positionals[0]);
  checkFolder(folder, clone);
  return {
    folder,
    template: values.template === undefined ? undefined : findTemplate(values.template),
    tarballs: values.tarballs === undefined ? undefined : resolve(cwd, values.tarballs),
  };
}

/** The template with this name, or this number in the list. Throws a UsageError. */
export function findTemplate(text: string): Template {
  const wanted = text.trim().toLowerCase();
  const template = TEMPLATE_NAMES.find((name, index) => wanted === name || wanted === String(index + 1));
  if (template) return template;
  throw new UsageError(`There is no template called "${text}". Use one of: ${TEMPLATE_NAMES.join(', ')}.`);
}

function parseFlags(args: string[]) {
  const options = {
    template: { type: 'string', short: 't' },
    tarballs: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. See npm run create -- --help`);
  }
}

function checkFolder(folder: string, clone: string): void {
  const fromClone = relative(clone, folder);
  if (!/^\.\.($|[/\\])/.test(fromClone) && !isAbsolute(fromClone)) {
    throw new UsageError(`${folder} is inside Baton's clone, whose tools would take it over. Try ../my-game`);
  }
  let names: string[] = [];
  try {
    names = readdirSync(folder);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') throw new UsageError(`Cannot use ${folder} as a folder: ${message}`);
  }
  if (names.some((name) => name !== '.git' && name !== '.DS_Store')) {
    throw new UsageError(`${folder} is not empty. Choose a new folder, so that nothing is overwritten.`);
  }
}
