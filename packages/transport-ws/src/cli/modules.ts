import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { HostedGame } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import type { ServerOptions } from '../server/options.ts';

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

/** Node's codes for a module that it could not find or read, and so has not run. */
const LINK_FAULTS =
  /^(ERR_)?(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_|IMPORT_ATTRIBUTE_|IMPORT_ASSERTION_)/;

/** The game that a module exports: as `game`, as its default, or as its only game under any name. */
export async function loadGame(file: string): Promise<HostedGame> {
  const exports = await loadModule('game', file);
  // A CommonJS module's exports arrive inside `default`.
  const candidates: Record<string, unknown> = { ...Object(exports.default), ...exports };
  const named = [candidates.game, candidates.default, Object(exports.default).default].find(isGame);
  if (named) return named;
  const names = Object.keys(candidates).filter((name) => isGame(candidates[name]));
  if (names.length === 1) return candidates[names[0]] as HostedGame;
  const found = names.length === 0 ? 'no game' : `several games (${names.join(', ')})`;
  throw loadError('game', file, `it exports ${found}. Write: export const game = defineGame({ ... })`);
}

/** The server options that a module exports as its default. */
export async function loadConfig(file: string): Promise<ServerOptions> {
  const { default: config } = await loadModule('config', file);
  if (typeof config === 'object' && config !== null) return config;
  throw loadError('config', file, 'its default export is not an object. Write: export default { ... }');
}

function isGame(value: unknown): value is HostedGame {
  return typeof Object(value).setup === 'function';
}

async function loadModule(kind: string, file: string): Promise<Record<string, unknown>> {
  const source = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw loadError(kind, file, READ_FAULTS[error.code ?? ''] ?? error.message);
  });
  // Windows PowerShell's `>` writes UTF-16, which Node reports as a stray token.
  if (source.subarray(0, 4).includes(0)) throw loadError(kind, file, 'it is saved as UTF-16. Save it as UTF-8');
  try {
    return await importModule(resolve(file));
  } catch (error) {
    throw loadError(kind, file, describeImportError(Object(error), file));
  }
}

/** Imports natively where that works. Node itself refuses enums, `./x.js` for `x.ts`, and imports of bare types. */
async function importModule(path: string): Promise<Record<string, unknown>> {
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    if (!(error instanceof SyntaxError) && !LINK_FAULTS.test(Object(error).code)) throw error;
    const { createJiti } = await import('jiti');
    // With no cache, since a server's folder may be read-only.
    const jiti = createJiti(path, {
      fsCache: false,
      interopDefault: false,
      sourceMaps: true,
      tsconfigPaths: true,
      jsx: true,
    });
    process.setSourceMapsEnabled?.(true);
    return jiti.import<Record<string, unknown>>(path).catch((again) => {
      throw /\.[cm]?tsx?\b/.test(path + Object(again).message) ? again : error;
    });
  }
}

function describeImportError(error: NodeJS.ErrnoException, file: string): string {
  if (error.code === 'ERR_UNKNOWN_FILE_EXTENSION') return 'it is neither JavaScript nor TypeScript';
  // The compiler says where, on a second line.
  if (/^ParseError|\nRequire stack:/.test(error.message)) return error.message.replace(/\s*\n\s*/g, ' ');
  const place = /file:\/\/.*\/([^/\s]+:\d+)/.exec(error.stack ?? '')?.[1];
  if (place) return `${error} (at ${place})`;
  // Node keeps the position of a syntax error from the program that imports the file.
  return error instanceof SyntaxError ? `${error} (to see where, run: node ${file})` : String(error);
}

function loadError(kind: string, file: string, fault: string): BatonError {
  return new BatonError('invalid-config', `Could not load the ${kind} from ${resolve(file)}: ${fault}`);
}
