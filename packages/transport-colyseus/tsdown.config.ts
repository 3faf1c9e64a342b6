import { spellOutDevFlag } from '../../scripts/dev-flag.ts';
import { packageBuild } from '../../scripts/tsdown.ts';

// tsc cannot emit declarations for the inlined server-kit.
export default packageBuild(
  { index: 'src/index.ts', server: 'src/server.ts' },
  {
    plugins: [{ name: 'dev-flag', transform: { filter: { code: 'DEV' }, handler: (code) => spellOutDevFlag(code) } }],
    dts: { generator: 'oxc', oxc: { stripInternal: true } },
  },
);
