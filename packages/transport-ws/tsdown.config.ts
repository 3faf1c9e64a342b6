import { join } from 'node:path';
import { compactPlugin, rewritePlugin } from '../../scripts/compact/plugin.ts';
import { spellOutDevFlag } from '../../scripts/dev-flag.ts';
import { packageBuild } from '../../scripts/tsdown.ts';

const modules = packageBuild(
  {
    index: 'src/index.ts',
    server: 'src/server.ts',
    cloudflare: 'src/cloudflare.ts',
    'baton-server': 'src/cli/baton-server.ts',
    'node-socket': 'src/client/node-socket.ts',
    'browser-socket': 'src/client/browser-socket.ts',
  },
  {
    // `#socket` is left for the user's bundler or runtime to resolve, which is what keeps `ws` out of browsers.
    deps: { neverBundle: [/^node:/, '#socket'] },
    plugins: [
      // Only the client, which goes into every page.
      compactPlugin(import.meta.dirname, {
        entries: ['src/index.ts'],
        sources: ['src/client', '../../internal/client-kit/src'],
        isFor: /^index\.js$/,
      }),
      rewritePlugin(spellOutDevFlag),
    ],
    // tsc emits no declarations for the inlined kits, since they lie outside this package.
    dts: { generator: 'oxc', oxc: { stripInternal: true } },
  },
);

/** From core's build, with all that only development needs left out. */
const singleFile = packageBuild(
  { baton: 'src/single-file.ts' },
  {
    platform: 'browser',
    dts: false,
    minify: true,
    clean: false,
    deps: { alwaysBundle: [/^@batonkit\/core/, '#socket'] },
    alias: { '#socket': join(import.meta.dirname, 'src/client/browser-socket.ts') },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'dev-flag', transform: { filter: { id: /\.ts$/, code: 'DEV' }, handler: spellOutDevFlag } }],
  },
);

export default [modules, singleFile];
