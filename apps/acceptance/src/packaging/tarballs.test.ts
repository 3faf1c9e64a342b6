import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { packAll } from './pack.ts';
import { scratchFolder } from './scratch.ts';
import { packages, root } from './workspace.ts';

const folder = scratchFolder();
let tarballs: Record<string, string>;
beforeAll(async () => {
  tarballs = await packAll(folder);
});

describe.each(packages.map(({ name }) => name))('the tarball of %s', (name) => {
  let bytes: Uint8Array<ArrayBuffer>;
  let files: Map<string, string>;
  beforeAll(() => {
    bytes = new Uint8Array(readFileSync(tarballs[name]));
    const unpacked = createPackageFromTarballData(bytes);
    const prefix = `/node_modules/${name}/`;
    files = new Map(unpacked.listFiles().map((path) => [path.slice(prefix.length), unpacked.readFile(path)]));
  });

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('passes are-the-types-wrong, for ES modules', async () => {
    const analysis = await checkPackage(createPackageFromTarballData(bytes));
    expect(analysis.types).toEqual({ kind: 'included' });
    // The tool's esm-only profile: these two ways of resolving belong to require().
    const isAboutRequire = (problem) =>
      ['node10', 'node16-cjs'].includes(problem.resolutionKind ?? problem.resolutionOption);
    expect(analysis.problems.filter((problem) => !isAboutRequire(problem))).toEqual([]);
  });

  test('holds the build, a README and the licence, and nothing else', () => {
    const others = [...files.keys()].filter((path) => !/^dist\/[^/]+\.(js|d\.ts)$/.test(path));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    expect(files.get('LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
  });

  test('refers to nothing that stays in the workspace', () => {
    const unshipped = /@baton-(internal|apps)\/|baton-source|workspace:|\bsrc\/[\w/.-]+\.tsx?\b|sourceMappingURL/;
    const lines = [...files].flatMap(([path, text]) => text.split('\n').map((line) => `${path}: ${line}`));
    expect(lines.filter((line) => unshipped.test(line))).toEqual([]);
  });

  test('imports exactly the packages that it declares', () => {
    const imported = [...files]
      .filter(([path]) => path.startsWith('dist/'))
      .flatMap(([, text]) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))
      .filter((specifier) => !/^[.#]/.test(specifier) && !isBuiltin(specifier))
      .map((specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]);
    const manifest = JSON.parse(files.get('package.json'));
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect([...new Set(imported)].sort()).toEqual(declared.sort());
  });
});
