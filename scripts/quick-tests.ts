// What `npm run test:quick` runs: the tests that need no browser, no other program, no build and no registry.
import { globSync, readFileSync } from 'node:fs';
import { startVitest } from 'vitest/node';

const FOLDERS = [
  'apps/acceptance/src/{core,realtime}',
  'apps/playground/src/{games,party}',
  'internal/{server-kit,webrtc-kit}/src',
  'packages/{core,devtools,react,testing,transport-loopback,transport-ws,turns}/src',
];
/** A test that names one of these starts a program, or reads the build. */
const NEEDS_MORE = /\b(requireProgram|launchBrowser|startRedis|child_process|miniflare|esbuild)\b/;
/** These need nothing more, but between them they take as long as all the rest. */
const SLOW = [
  '**/core/**/{bad-host,elections,journal,paths,slow-peers}.test.ts',
  '**/{cloudflare,football}/**',
  '**/realtime/{figures,local}.test.ts',
  '**/sync/chain.test.ts',
];

const patterns = FOLDERS.map((folder) => `${folder}/**/*.test.{ts,tsx}`);
const files = globSync(patterns, { exclude: SLOW }).filter((path) => !NEEDS_MORE.test(readFileSync(path, 'utf8')));
await startVitest('test', files, { run: true, project: ['!built-core'] });
