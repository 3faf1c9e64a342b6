import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from './request.ts';
import { LAYERS, type Template } from './templates.ts';

const TEMPLATES_FOLDER = join(import.meta.dirname, '../templates');

interface Manifest {
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** Writes a project into `folder`: the template's layers, and Baton's packages in vendor/. */
export function scaffold(folder: string, template: Template, tarballsFolder: string): void {
  const layers = LAYERS[template].map((name) => join(TEMPLATES_FOLDER, name));
  const manifest = mergeManifests(packageName(folder), layers);
  const tarballs = findTarballs(tarballsFolder);
  const missing = Object.values({ ...manifest.dependencies, ...manifest.devDependencies })
    .flatMap((source) => /^file:vendor\/(.*)/.exec(source)?.[1] ?? [])
    .find((name) => !tarballs.has(name));
  if (missing) throw new UsageError(`${tarballsFolder} has no ${missing.replace('.tgz', '-<version>.tgz')}.`);

  for (const layer of layers) cpSync(layer, folder, { recursive: true });
  // Under its real name it would apply to this repository.
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  mkdirSync(join(folder, 'vendor'));
  for (const [name, path] of tarballs) copyFileSync(path, join(folder, 'vendor', name));
}

/** The folder's name, as far as npm allows it. */
export function packageName(folder: string): string {
  const words = basename(folder)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, 200) ?? 'my-game';
}

function mergeManifests(name: string, layers: string[]): Manifest & { name: string } {
  const manifests: Manifest[] = layers
    .map((layer) => join(layer, 'package.json'))
    .filter(existsSync)
    .map((path) => JSON.parse(readFileSync(path, 'utf8')));
  const merge = (field: keyof Manifest): Record<string, string> => {
    const entries = manifests.flatMap((manifest) => Object.entries(manifest[field] ?? {}));
    return Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));
  };
  return { name, ...manifests[0], dependencies: merge('dependencies'), devDependencies: merge('devDependencies') };
}

/** The path of each package's tarball, by its file name with no version. */
function findTarballs(folder: string): Map<string, string> {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^batonkit-.*\.tgz$/.test(name)) : [];
  // Of several versions, the last is kept.
  names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return new Map(names.map((name) => [name.replace(/-\d+\.\d+\.\d+.*\.tgz$/, '.tgz'), join(folder, name)]));
}
