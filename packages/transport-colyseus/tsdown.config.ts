import { packageBuild } from '../../scripts/tsdown.ts';

// tsc cannot emit declarations for the inlined server-kit.
export default packageBuild(
  { index: 'src/index.ts', server: 'src/server.ts' },
  { dts: { generator: 'oxc', oxc: { stripInternal: true } } },
);
