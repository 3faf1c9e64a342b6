import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a game imports. Sizes are minified and gzipped. */
export interface Budget {
  name: string;
  source: string;
  /** What the project aims at. */
  targetBytes: number;
  /** Above this the check fails. */
  maxBytes: number;
}

/** A bundle's weight. */
export interface Weighed extends Budget {
  bytes: number;
  /** Minified bytes by source file, largest first. Gzip has no such shares. */
  files: [path: string, bytes: number][];
}

/** Just above what core weighs, so that growth is a decision. The adapter's allowance comes on top. */
const CORE_CEILING_BYTES = 46_500;
const ADAPTER_ALLOWANCE_BYTES = 9000;

const CORE = "export { defineGame, GameRuntime } from '@batonkit/core';";

export const BUDGETS: readonly Budget[] = [
  { name: '`defineGame` and `GameRuntime`', source: CORE, targetBytes: 20_000, maxBytes: CORE_CEILING_BYTES },
  {
    name: 'the same with `WebSocketTransport`',
    source: `${CORE} export { WebSocketTransport } from '@batonkit/transport-ws';`,
    targetBytes: 27_000,
    maxBytes: CORE_CEILING_BYTES + ADAPTER_ALLOWANCE_BYTES,
  },
];

/** A bundle's gzipped bytes by layer of core, or by package, shared out in proportion to minified bytes. */
export function byLayer({ files, bytes }: Weighed): [layer: string, bytes: number][] {
  const minified = files.reduce((sum, [, size]) => sum + size, 0);
  const layers = new Map<string, number>();
  for (const [path, size] of files) {
    const layer = path.replace(/^packages\/(core\/src\/)?/, '').split('/')[0];
    layers.set(layer, (layers.get(layer) ?? 0) + (size * bytes) / minified);
  }
  return [...layers].sort((a, b) => b[1] - a[1]);
}

/** Bundles for a browser, from the packages' source. */
export async function weigh(budget: Budget): Promise<Weighed> {
  const root = fileURLToPath(new URL('../../../..', import.meta.url));
  const { outputFiles, metafile } = await build({
    stdin: { contents: budget.source, resolveDir: import.meta.dirname },
    absWorkingDir: root,
    conditions: ['baton-source'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]): [string, number] => [path.replace(/.*node_modules\//, ''), bytesInOutput])
    .filter(([, bytes]) => bytes > 0)
    .sort((a, b) => b[1] - a[1]);
  return { ...budget, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, files };
}
