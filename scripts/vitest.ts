import { fileURLToPath } from 'node:url';
import { defineProject, type UserWorkspaceConfig } from 'vitest/config';

const CORE_BUILD = fileURLToPath(new URL('../packages/core/dist', import.meta.url));

/** With BATON_BUILT set, other packages' tests run on core's build, whose property names are shortened. */
const alias = process.env.BATON_BUILT
  ? [
      { find: /^@batonkit\/core$/, replacement: `${CORE_BUILD}/index.js` },
      { find: /^@batonkit\/core\/(\w+)$/, replacement: `${CORE_BUILD}/$1.js` },
    ]
  : [];

/** A test project that resolves workspace packages to their source, so that tests need no build. */
export function testProject(test: UserWorkspaceConfig['test'] = {}): UserWorkspaceConfig {
  return defineProject({
    resolve: { alias, conditions: ['baton-source', 'module', 'browser', 'development|production'] },
    ssr: { resolve: { conditions: ['baton-source', 'node', 'development|production'] } },
    // Projects do not inherit the root's number of workers, and on two cores would get one.
    test: { maxWorkers: 2, testTimeout: 30_000, hookTimeout: 60_000, ...test },
  });
}
