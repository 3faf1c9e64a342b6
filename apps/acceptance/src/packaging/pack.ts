import { join } from 'node:path';
import { run } from './commands.ts';
import { packages, requireBuild, root } from './workspace.ts';

/** Packs every published package into `folder`, and gives the tarballs' paths by package name. */
export async function packAll(folder: string): Promise<Record<string, string>> {
  requireBuild();
  // `prepack` would write dist again while other tests are reading it.
  await run(
    ['pnpm', '--filter=@batonkit/*', 'pack', '--config.ignore-scripts=true', '--pack-destination', folder],
    root,
  );
  return Object.fromEntries(
    packages.map(({ name, version }) => [name, join(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`)]),
  );
}
