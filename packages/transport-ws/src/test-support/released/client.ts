import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/*
 * What a page built against commit e6fa80e runs. It is frozen, and was made in a checkout of that commit with:
 *
 *     echo "export { defineGame, GameRuntime } from '@batonkit/core'; export * from '@batonkit/transport-ws';" |
 *       esbuild --bundle --minify --format=esm --conditions=baton-source | gzip -9n
 *
 * It holds parts of zod (MIT licence, copyright Colin McDonnell).
 */
const source = gunzipSync(readFileSync(new URL('./client-e6fa80e.js.gz', import.meta.url)));

/** The released core and ws client. */
export const released = await import(`data:text/javascript;base64,${source.toString('base64')}`);
