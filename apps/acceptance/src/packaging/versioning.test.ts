import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from './commands.ts';
import { scratchFolder, writeFiles } from './scratch.ts';
import { findFiles, packages, readManifest, root } from './workspace.ts';

/** Copies the workspace's manifests and the files that match `changesets` into `folder`. */
function copyWorkspace(folder, changesets) {
  const paths = findFiles('package.json', 'pnpm-workspace.yaml', '{packages,internal,apps}/*/package.json', changesets);
  for (const path of paths) cpSync(path, join(folder, relative(root, path)));
}

/** Adds a changeset for core, versions the copy, and gives the versions that the packages then have. */
async function release(folder, bump) {
  writeFiles(folder, { '.changeset/test.md': `---\n'@batonkit/core': ${bump}\n---\n\nA change.\n` });
  await run([process.execPath, join(root, 'node_modules/@changesets/cli/bin.js'), 'version'], folder);
  return [...new Set(packages.map((each) => readManifest(join(folder, relative(root, each.folder))).version))];
}

describe('changesets', { timeout: 120_000 }, () => {
  const [pending, early] = [scratchFolder(), scratchFolder()];

  test('reads the pending changesets, and gives every package the same new version', async () => {
    copyWorkspace(pending, '.changeset/*');
    const versions = await release(pending, 'patch');
    expect(versions).toHaveLength(1);
    expect(versions[0]).not.toBe(packages[0].version);
  });

  test('does not go to 1.0 when a minor change takes core out of the peer ranges', async () => {
    copyWorkspace(early, '.changeset/config.json');
    for (const { folder, ...manifest } of packages) {
      writeFiles(join(early, relative(root, folder)), { 'package.json': { ...manifest, version: '0.3.1' } });
    }
    expect(await release(early, 'minor')).toEqual(['0.4.0']);
  });
});
