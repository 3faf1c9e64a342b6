// The production server: the built page and a relay, on one port. `npm run build`, then `npm start`.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createServer } from '@batonkit/transport-ws/server';
import sirv from 'sirv';

const site = createHttpServer(sirv(fileURLToPath(new URL('../dist', import.meta.url)), { etag: true }));
await once(site.listen(Number(process.env.PORT || 8080), process.env.HOST || '0.0.0.0'), 'listening');

// For a dedicated host, import the game from './src/game.ts' and add it to these options.
const baton = await createServer({
  server: site,
  path: '/baton',
  // Behind a proxy, set TRUST_PROXY=1. Otherwise all players have its address, and share one address's limits.
  trustProxy: Number(process.env.TRUST_PROXY || 0),
});
console.log(`Playing at ${new URL('/', baton.url.replace('ws', 'http'))}`);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => baton.close().then(() => process.exit(0)));
}
