import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, type BuildResult, build } from 'esbuild';

/** What a game imports. Sizes are minified and gzipped. */
export interface Budget {
  name: string;
  source: string;
  /** What the project aims at. */
  targetBytes: number;
  /** Above this the check fails. It may be lowered, and is never raised. */
  maxBytes: number;
}

const WS = "export { WebSocketTransport } from '@batonkit/transport-ws';";

export const BUDGETS: readonly Budget[] = [
  {
    name: '`defineGame`, `GameRuntime` and `WebSocketTransport`',
    source: `export { defineGame, GameRuntime } from '@batonkit/core'; ${WS}`,
    targetBytes: 50_000,
    maxBytes: 55_500,
  },
  {
    name: '`defineGame` and `GameClient` from `@batonkit/core/client`, and `WebSocketTransport`',
    source: `export { defineGame, GameClient } from '@batonkit/core/client'; ${WS}`,
    targetBytes: 30_000,
    maxBytes: 38_000,
  },
];

const PRODUCTION = {
  absWorkingDir: fileURLToPath(new URL('../../../..', import.meta.url)),
  define: { 'process.env.NODE_ENV': '"production"' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
  write: false,
} satisfies BuildOptions;

function bundle(contents: string, conditions: string[]): Promise<BuildResult<typeof PRODUCTION>> {
  return build({ ...PRODUCTION, stdin: { contents, resolveDir: import.meta.dirname }, conditions });
}

/** A production bundle for a browser, made from the built packages as a user's is. Build them first. */
async function bundleBuilt(source: string): Promise<string> {
  return (await bundle(source, [])).outputFiles[0].text;
}

/** The gzipped bytes of that bundle. */
export async function weigh(source: string): Promise<number> {
  return gzipSync(await bundleBuilt(source), { level: 9 }).length;
}

/** Minified bytes by source file, largest first. They come from the source, since the built files merge many. */
export async function byFile(source: string): Promise<[path: string, bytes: number][]> {
  const { metafile } = await bundle(source, ['baton-source']);
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]): [string, number] => [path.replace(/.*node_modules\//, ''), bytesInOutput])
    .filter(([, bytes]) => bytes > 0)
    .sort((a, b) => b[1] - a[1]);
}
