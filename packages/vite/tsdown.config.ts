import { packageBuild } from '../../scripts/tsdown.ts';

// `page` is no entry point: the plugin hands its path to Vite, which serves it to the browser.
export default packageBuild({ index: 'src/index.ts', page: 'src/page.ts' });
