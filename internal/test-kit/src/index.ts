export type { Page } from 'playwright-core';
export { type LaunchOptions, launchBrowser, type TestBrowser } from './browser.ts';
export { startRedis, startTurn, type TurnServer } from './daemons.ts';
export { isIsolated, withNetwork } from './isolation.ts';
export type { ListenOptions, LocalServer } from './local-server.ts';
export { freePort } from './ports.ts';
export { cannotRun, isLinuxRoot, type ProgramName, requireProgram } from './programs.ts';
export { servePage } from './serve-page.ts';
export { type SignallingKind, startSignalling } from './signalling/index.ts';
