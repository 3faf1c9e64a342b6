import { spellOutDevFlag } from '../../scripts/dev-flag.ts';
import { packageBuild } from '../../scripts/tsdown.ts';

export default packageBuild(
  { index: 'src/index.ts', adapter: 'src/adapter.ts', internal: 'src/internal.ts' },
  {
    plugins: [{ name: 'dev-flag', transform: { filter: { code: 'DEV' }, handler: (code) => spellOutDevFlag(code) } }],
  },
);
