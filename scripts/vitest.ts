import { defineProject, type UserWorkspaceConfig } from 'vitest/config';

/** A test project that resolves workspace packages to their source, so that tests need no build. */
export function testProject(test: UserWorkspaceConfig['test'] = {}): UserWorkspaceConfig {
  return defineProject({
    resolve: { conditions: ['baton-source', 'module', 'browser', 'development|production'] },
    ssr: { resolve: { conditions: ['baton-source', 'node', 'development|production'] } },
    // Projects do not inherit the root's number of workers, and on two cores would get one.
    test: { maxWorkers: 2, testTimeout: 30_000, hookTimeout: 60_000, ...test },
  });
}
