import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('a browser bundle has nothing of Node, the server or any library', async () => {
  const { metafile } = await build({
    entryPoints: [`${import.meta.dirname}/index.ts`],
    conditions: ['baton-source'],
    platform: 'browser',
    format: 'esm',
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  const libraries = new Set(inputs.flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []));
  expect([...libraries]).toEqual([]);
  expect(
    inputs.filter((path) => /server|service|cloudflare|node-socket/.test(path.replace(/.*(packages|internal)\//, ''))),
  ).toEqual([]);
  expect(inputs).toContainEqual(expect.stringContaining('browser-socket'));
});
