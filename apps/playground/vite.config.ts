import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the site works from any folder of a static host.
  base: './',
  resolve: { conditions: ['baton-source', ...defaultClientConditions] },
});
