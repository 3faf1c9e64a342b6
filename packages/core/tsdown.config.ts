import { compactPlugin, rewritePlugin } from '../../scripts/compact/plugin.ts';
import { spellOutDevFlag } from '../../scripts/dev-flag.ts';
import { packageBuild } from '../../scripts/tsdown.ts';

const entry = {
  index: 'src/index.ts',
  client: 'src/client.ts',
  adapter: 'src/adapter.ts',
  internal: 'src/internal.ts',
};

export default packageBuild(entry, {
  // One file holds all the code, and the entries only name its exports. Compacted as a whole, it gzips better.
  outputOptions: { codeSplitting: { groups: [{ name: 'core', test: /core.src.\w+[\\/][^.]+\.ts$/ }] } },
  // The flag is spelled out last, since compacting would rewrite its test into a form that leaves traces.
  plugins: [
    compactPlugin(import.meta.dirname, {
      entries: Object.values(entry),
      sources: ['src'],
      wordsIn: /src.(election.|runtime.(elect|hosting|status-exchange))/,
    }),
    rewritePlugin(spellOutDevFlag),
  ],
});
