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
  // The flag is spelled out last, since compacting would rewrite its test into a form that leaves traces.
  plugins: [compactPlugin(import.meta.dirname, entry), rewritePlugin(spellOutDevFlag)],
});
