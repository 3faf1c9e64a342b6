import { expect, test, vi } from 'vitest';
import { checkServerOptions } from './server-options.ts';

const game = { setup: () => ({}) };
const hook = () => true;

test.each([
  [{ authenicate: hook }, /"authenicate".*"authenticate"/],
  [{ Authenticate: hook }, /"Authenticate".*"authenticate"/],
  [{ onAuth: hook }, /"onAuth".*"authenticate"/],
  [{ allowedOrigin: 'https://example.com' }, /"allowedOrigin".*"allowedOrigins"/],
  [{ origin: ['https://example.com'] }, /"origin".*"allowedOrigins"/],
  [{ game, seatkey: hook }, /"seatkey".*"seatKey"/],
  [{ game, runtime: { pasword: 'x' } }, /"pasword".*"password"/],
  [{ game, password: 'x' }, /runtime: { password }/],
  [{ game, runtime: { authenticate: hook } }, /"authenticate" guards nothing inside "runtime"/],
  [{ onMatchEnd: hook }, /"onMatchEnd" needs a "game"/],
  [{ game, effects: { pay: 'later' } }, /"effects.pay"/],
  [{ game, onVersionMismatch: 'drop' }, /"refuse","discard"/],
  [{ game, runtime: { reconnectGraceMs: -1 } }, /"runtime.reconnectGraceMs"/],
])('refuses %o', (options, message) => {
  expect(() => checkServerOptions(options)).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringMatching(message) }),
  );
});

test('only warns of a name that guards nothing', () => {
  const logger = { warn: vi.fn() };
  checkServerOptions({ game, logger, port: 1, authenticate: hook, auth: hook, checkPointMs: 5, reconnectGraceMs: 1 }, [
    'port',
  ]);
  expect(logger.warn.mock.calls.map(([{ advice }]) => advice)).toEqual([
    expect.stringContaining('"auth"'),
    expect.stringContaining('Did you mean "checkpointMs"?'),
    expect.stringContaining('Put it in "runtime".'),
  ]);
});

test('takes no real option for a misspelt guard, nor a value that could not be one', () => {
  const shell = { port: 1, host: 'a', server: {}, path: '/baton', silenceTimeoutMs: 1, roomName: 'a' };
  const shared = { limits: {}, trustProxy: 1, effects: {}, onMatchEnd: hook, params: hook, stallTimeoutMs: Infinity };
  const options = {
    ...shell,
    ...shared,
    game,
    runtime: { params: {} },
    logger: { warn: vi.fn() },
    auth: { issuer: 'a' },
  };
  expect(checkServerOptions(options, Object.keys(shell)).game).toBe(game);
  expect(options.logger.warn).toHaveBeenCalledOnce();
});
