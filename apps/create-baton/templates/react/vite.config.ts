import { baton } from '@batonkit/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // For a dedicated host in place of a relay: baton({ game: 'src/game.ts' })
  plugins: [react(), baton()],
});
