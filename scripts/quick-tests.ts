// What `npm run test:quick` runs: the tests that need no browser, no other program, no build and no registry.
// With arguments, it runs only the files whose paths contain one.
import { globSync, readFileSync } from 'node:fs';
import { startVitest } from 'vitest/node';
import { testProject } from './vitest.ts';

const FOLDERS = [
  'apps/acceptance/src/{core,realtime}',
  'apps/playground/src/{games,lab,online,party}',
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
/** A test that names one of these changes its process, in ways that the next file would see. */
const CHANGES_PROCESS = /\bvi\.(mock|doMock|stub\w+|useFakeTimers)\b|@vitest-environment|node:v8/;
/** One that names this may check zod/mini's messages, which change for good once any file has loaded all of zod. */
const NEEDS_FRESH_ZOD = /invalid-config/;

const names = (path: string, pattern: RegExp): boolean => pattern.test(readFileSync(path, 'utf8'));
const patterns = FOLDERS.map((folder) => `${folder}/**/*.test.{ts,tsx}`);
const files = globSync(patterns, { exclude: SLOW })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => !names(path, NEEDS_MORE));
const isolated = files.filter((path) => names(path, CHANGES_PROCESS) || names(path, NEEDS_FRESH_ZOD));
const shared = files.filter((path) => !isolated.includes(path));

// Starting a process, loading core and warming it up costs more than most files' tests do. So here, unlike in
// `npm test`, the files of all packages share their processes if they can.
const projects = [
  testProject({ name: 'shared', include: shared, isolate: false }),
  testProject({ name: 'isolated', include: isolated }),
];
await startVitest(process.argv.slice(2), { config: false, run: true, silent: 'passed-only', projects });
