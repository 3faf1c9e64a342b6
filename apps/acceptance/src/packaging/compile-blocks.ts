import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import type { CodeBlock } from './markdown.ts';
import { findFiles, root } from './workspace.ts';

/** A strict project of a user's. Without the `baton-source` condition, it sees the built declarations. */
const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

/**
 * Type-checks each block as a module of its own, in which `./game.js` is `game`. A block may import any package that
 * some part of the workspace has. Gives the errors as `file:line:column: message`, at their place in the Markdown.
 */
export function compileBlocks(blocks: readonly CodeBlock[], game: CodeBlock): string[] {
  const folder = join(root, 'doc-blocks').replaceAll('\\', '/');
  const modules = new Map(blocks.map((block, index) => [`${folder}/${index}.${block.language}`, block]));
  const checked = [...modules];
  modules.set(`${folder}/game.ts`, game);
  const program = ts.createProgram([...modules.keys()], options, createHost(modules, `${folder}/game.ts`));
  const [fault] = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));

  return checked.flatMap(([name, block]) => {
    const file = program.getSourceFile(name) as ts.SourceFile;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const { line, character } = file.getLineAndCharacterOfPosition(error.start ?? 0);
      const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
      return `${relative(root, block.page)}:${block.line + line}:${character + 1}: ${message}`;
    });
  });
}

function createHost(modules: ReadonlyMap<string, CodeBlock>, gamePath: string): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
  const workspaceFiles = findFiles('packages/*/package.json', 'apps/*/package.json', 'internal/*/package.json').map(
    (manifest) => join(dirname(manifest), 'index.ts'),
  );

  function resolve(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
    const isBlock = modules.has(importer);
    if (isBlock && specifier === './game.js')
      return { resolvedModule: { resolvedFileName: gamePath, extension: '.ts' } };
    // Users have no private packages, and none of the workspace's files.
    if (isBlock && /^(\.|@baton-)/.test(specifier)) return { resolvedModule: undefined };
    for (const from of isBlock ? workspaceFiles : [importer]) {
      const result = ts.resolveModuleName(specifier, from, options, host, cache);
      if (result.resolvedModule?.extension.endsWith('ts')) return result;
    }
    return { resolvedModule: undefined };
  }

  host.readFile = (path) => modules.get(path)?.code ?? ts.sys.readFile(path);
  host.resolveModuleNameLiterals = (literals, importer) => literals.map(({ text }) => resolve(text, importer));
  return host;
}
