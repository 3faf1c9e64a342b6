/** Core and the WebSocket client in one minified module, `dist/baton.js`, for a page with no bundler. */
export * from '@batonkit/core';
export * from './index.ts';
