import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The fields of a package.json that these tests read. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | Record<string, string>>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** One thing that a user can import, such as `@batonkit/transport-ws/server`. */
export interface EntryPoint {
  specifier: string;
  /** The folder of its package. */
  folder: string;
  /** The path of its built declarations. */
  declarations: string;
}

/** The repository's root folder. */
export const root: string = join(import.meta.dirname, '../../../..');

/** The absolute paths that match `patterns`, which are relative to the root. */
export function findFiles(...patterns: string[]): string[] {
  return patterns.flatMap((pattern) => globSync(pattern, { cwd: root }).sort()).map((path) => join(root, path));
}

/** The package.json in `folder`. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The packages that are published. */
export const packages: readonly (Manifest & { folder: string })[] = findFiles('packages/*/package.json')
  .map((path) => dirname(path))
  .map((folder) => ({ ...readManifest(folder), folder }));

/** Every entry point of every published package. */
export const entryPoints: readonly EntryPoint[] = packages.flatMap(({ name, folder, exports }) =>
  Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : { specifier: name + subpath.slice(1), folder, declarations: join(folder, target.types) },
  ),
);

/** Most tests run on the source. These look at what is shipped, so they say when it is not there. */
export function requireBuild(): void {
  const missing = entryPoints.find(({ declarations }) => !existsSync(declarations));
  if (missing) throw new Error(`${missing.specifier} is not built. Run "node scripts/run.mjs build" first.`);
}
