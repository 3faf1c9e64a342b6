import { defineProject, type UserWorkspaceConfig } from 'vitest/config';

/** A test project that resolves workspace packages to their source, so that tests need no build. */
export function testProject(test: UserWorkspaceConfig['test'] = {}): UserWorkspaceConfig {
  return defineProject({
    resolve: { conditions: ['baton-source', 'module', 'browser', 'development|production'] },
    ssr: { resolve: { conditions: ['baton-source', 'node', 'development|production'] } },
    test: { testTimeout: 30_000, hookTimeout: 60_000, ...test },
  });
}
