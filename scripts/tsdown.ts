import type { UserConfig } from 'tsdown';

/** The build that every published package uses. Workspace devDependencies are inlined. */
export function packageBuild(entry: Record<string, string>, overrides: UserConfig = {}): UserConfig {
  return {
    entry,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    deps: { neverBundle: [/^node:/] },
    // Region comments would name source files, which are not shipped.
    inputOptions: { experimental: { attachDebugInfo: 'none' } },
    ...overrides,
  };
}
