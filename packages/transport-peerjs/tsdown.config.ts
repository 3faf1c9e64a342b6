import { packageBuild } from '../../scripts/tsdown.ts';

export default packageBuild(
  { index: 'src/index.ts' },
  {
    // tsc emits no declarations for the inlined webrtc-kit, since it lies outside this package.
    dts: { generator: 'oxc', oxc: { stripInternal: true } },
  },
);
