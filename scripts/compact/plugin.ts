import { dirname, join, resolve } from 'node:path';
import type { Rolldown } from 'tsdown';
import ts from 'typescript';
import { nodesOf } from './edits.ts';
import { keptNames } from './kept-names.ts';
import { ownersOfNames } from './owners.ts';
import { shortenNames } from './short-names.ts';
import { dropDeclarations, inlineConstants } from './trim.ts';

/** Compacts the built `chunks` of a program, all of whose own source lies in the folder of its first entry. */
export function compact(program: ts.Program, chunks: readonly string[]): string[] {
  const folder = `${dirname(program.getRootFileNames()[0])}/`.replaceAll('\\', '/');
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder));
  // What the bundler itself has added is no name of ours.
  const candidates = new Set(files.flatMap((file) => nodesOf(file).filter(ts.isIdentifier)).map(({ text }) => text));
  const trimmed = chunks.map((code) => inlineConstants(dropDeclarations(code)));
  return shortenNames(trimmed, candidates, keptNames(program, files), ownersOfNames(program, files));
}

/**
 * Does for a package what a user's minifier cannot, since that takes knowing the types: above all, it shortens the
 * property names that nothing outside the package can see.
 */
export function compactPlugin(folder: string, entry: Record<string, string>): Rolldown.Plugin {
  return {
    name: 'compact',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && file.fileName.endsWith('.js') ? file : [],
      );
      if (!chunks.length) return;
      const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
      const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
      const entries = Object.values(entry).map((path) => resolve(folder, path));
      const codes = chunks.map(({ code }) => code);
      for (const [i, code] of compact(ts.createProgram(entries, options), codes).entries()) chunks[i].code = code;
    },
  };
}
