import { packageBuild } from '../../scripts/tsdown.ts';

export default packageBuild({ index: 'src/index.ts', adapter: 'src/adapter.ts', internal: 'src/internal.ts' });
