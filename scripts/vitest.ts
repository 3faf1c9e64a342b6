import { fileURLToPath } from 'node:url';
import { defineProject, type UserWorkspaceConfig } from 'vitest/config';

const CORE_BUILD = fileURLToPath(new URL('../packages/core/dist', import.meta.url));

const BUILT = [
  { find: /^@batonkit\/core$/, replacement: `${CORE_BUILD}/index.js` },
  { find: /^@batonkit\/core\/(\w+)$/, replacement: `${CORE_BUILD}/$1.js` },
];

/**
 * A test project that resolves workspace packages to their source, so that tests need no build.
 * With `built`, or BATON_BUILT set, core is its build instead, which is much unlike its source.
 */
export function testProject(
  test: UserWorkspaceConfig['test'] = {},
  built = !!process.env.BATON_BUILT,
): UserWorkspaceConfig {
  const alias = built ? BUILT : [];
  return defineProject({
    resolve: { alias, conditions: ['baton-source', 'module', 'browser', 'development|production'] },
    ssr: { resolve: { conditions: ['baton-source', 'node', 'development|production'] } },
    // Projects do not inherit the root's number of workers, and on two cores would get one.
    test: { maxWorkers: 2, testTimeout: 30_000, hookTimeout: 60_000, ...test },
  });
}
