import { join, resolve, sep } from 'node:path';
import type { Rolldown } from 'tsdown';
import ts from 'typescript';
import { changingNames, inlineAliases } from './aliases.ts';
import { compress } from './compress.ts';
import { nodesOf } from './edits.ts';
import { keptDeclarations, spelledNames } from './kept-names.ts';
import { ownersOfNames } from './owners.ts';
import { shortenNames } from './short-names.ts';
import { nameSplitter, splitNamesIn } from './split-names.ts';
import { privateWords, shortenWords } from './words.ts';

/** The two halves of compacting a package. */
export interface Compactor {
  /** What to build in place of each source file. */
  sources: Map<string, string>;
  /** Turns the chunks that were built from those into the ones to ship. */
  finish(chunks: readonly string[]): string[];
}

/** The names of the properties that some type declares `readonly`. */
function readonlyNames(files: readonly ts.SourceFile[]): Set<string> {
  const fields = files
    .flatMap(nodesOf)
    .filter((node) => ts.isPropertySignature(node) || ts.isPropertyDeclaration(node));
  const readonly = fields.filter((field) => ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Readonly);
  return new Set(readonly.map(({ name }) => name.getText()));
}

/** Prepares to compact the source in `folders`. Only `entries` may lead to it. */
export function createCompactor(
  entries: string[],
  folders: string[],
  options: ts.CompilerOptions,
  wordsIn?: RegExp,
): Compactor {
  const isOwn = ({ fileName }: ts.SourceFile): boolean => folders.some((it) => resolve(fileName).startsWith(it + sep));
  const ownFiles = (program: ts.Program): ts.SourceFile[] => program.getSourceFiles().filter(isOwn);
  const host = ts.createCompilerHost(options);
  const original = ts.createProgram(entries, options, host);
  // Making the checker gives each node its parent.
  original.getTypeChecker();
  const words = privateWords(ownFiles(original), wordsIn);
  const spelled = spelledNames(original, ownFiles(original), words);
  const mereWords = [...words].filter((word) => !spelled.includes(word));
  const split = nameSplitter(original, ownFiles(original), keptDeclarations(original, ownFiles(original)));

  // The compiler checks the split. A name that it complains of has a link that was missed, and is left whole.
  for (const whole = new Set(spelled); ; ) {
    const sources = split(whole);
    const getSourceFile: typeof host.getSourceFile = (name, version) =>
      sources.has(name)
        ? ts.createSourceFile(name, sources.get(name) as string, version)
        : original.getSourceFile(name);
    const program = ts.createProgram(entries, options, { ...host, getSourceFile });
    const files = ownFiles(program);
    const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
    const missed = errors.flatMap(({ messageText }) => {
      const lines = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
      const culprits = lines.flatMap((line) => /(Property|property|properties,) .*?'[\w$]+'/.exec(line)?.[0] ?? []);
      const named = splitNamesIn(culprits.join());
      return named.length ? named : splitNamesIn(lines.join());
    });
    for (const name of missed) whole.add(name);
    if (missed.length) continue;

    const owners = ownersOfNames(program, files);
    const fixed = readonlyNames(files);
    const finish = (chunks: readonly string[]): string[] => {
      const changing = changingNames(chunks);
      const compressed = chunks.map((code) => compress(inlineAliases(code, changing, fixed)));
      return shortenNames(compressed, owners).map((code) => shortenWords(code, mereWords));
    };
    return { sources, finish };
  }
}

/** What to compact. Paths are from the package's folder. */
export interface CompactOptions {
  entries: string[];
  /** Folders whose code is reached only from `entries`. */
  sources: string[];
  /** The built files that this code ends up in. Default: all. */
  isFor?: RegExp;
  /** Source files whose own union words never leave them: see `privateWords`. */
  wordsIn?: RegExp;
}

/**
 * Does for a package what a user's minifier cannot, since that takes knowing the types: above all, it shortens the
 * property names that nothing outside the package can see. It has to come before any other plugin that transforms.
 */
export function compactPlugin(
  folder: string,
  { entries, sources, isFor = /\.js$/, wordsIn }: CompactOptions,
): Rolldown.Plugin {
  // For debugging, and for a quick build when size does not matter.
  if (process.env.BATON_PLAIN_BUILD) return { name: 'compact' };
  let compactor: Compactor;
  return {
    name: 'compact',
    // Constants that come from another chunk, which `inlineConstants` cannot see.
    options: (options) => ({ ...options, optimization: { inlineConst: { mode: 'all', pass: 3 } } }),
    buildStart() {
      const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
      const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
      const paths = (list: string[]): string[] => list.map((path) => resolve(folder, path));
      compactor = createCompactor(paths(entries), paths(sources), options, wordsIn);
    },
    transform: (_, id) => compactor.sources.get(id.replaceAll('\\', '/')),
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && isFor.test(file.fileName) ? file : [],
      );
      for (const [i, code] of compactor.finish(chunks.map((chunk) => chunk.code)).entries()) chunks[i].code = code;
    },
  };
}

/** Passes each built JavaScript file through `rewrite`, after the plugins before this one have done with it. */
export function rewritePlugin(rewrite: (code: string, fileName: string) => string): Rolldown.Plugin {
  return {
    name: 'rewrite',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && file.fileName.endsWith('.js')) file.code = rewrite(file.code, file.fileName);
      }
    },
  };
}
