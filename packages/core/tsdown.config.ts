import { compactPlugin } from '../../scripts/compact/plugin.ts';
import { spellOutDevFlag } from '../../scripts/dev-flag.ts';
import { packageBuild } from '../../scripts/tsdown.ts';

const entry = {
  index: 'src/index.ts',
  client: 'src/client.ts',
  adapter: 'src/adapter.ts',
  internal: 'src/internal.ts',
};

export default packageBuild(entry, {
  plugins: [
    compactPlugin(import.meta.dirname, entry),
    {
      name: 'dev-flag',
      // After compacting, which would rewrite the test into a form that leaves traces.
      generateBundle(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'chunk' && file.fileName.endsWith('.js')) file.code = spellOutDevFlag(file.code);
        }
      },
    },
  ],
});
