import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test.each([
  ['nostr', `export { trystero } from './index.ts';`],
  ['torrent', `import { trysteroWith } from './strategy.ts'; trysteroWith(() => import('@trystero-p2p/torrent'));`],
])('a game that signals through %s bundles no other strategy', async (strategy, contents) => {
  const { metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    write: false,
    metafile: true,
    conditions: ['baton-source'],
  });
  const bundled = Object.keys(metafile.inputs).flatMap((path) => /@trystero-p2p\/(\w+)/.exec(path)?.[1] ?? []);
  expect(new Set(bundled)).toEqual(new Set(['core', strategy]));
});
