import { afterEach, expect, it, vi } from 'vitest';
import { isResumeToken } from '../link/identity.ts';
import { sessionResumeToken } from './session-token.ts';

afterEach(() => vi.unstubAllGlobals());

it('keeps one token for each key, and replaces a damaged one', () => {
  const kept = new Map();
  vi.stubGlobal('sessionStorage', { getItem: (key) => kept.get(key), setItem: (key, value) => kept.set(key, value) });
  const token = sessionResumeToken('room');
  expect([sessionResumeToken('room') === token, sessionResumeToken('other') === token]).toEqual([true, false]);

  kept.set('baton:room', token.slice(1));
  expect(isResumeToken(sessionResumeToken('room'))).toBe(true);
});

it('still gives a token where there is no storage', () => {
  vi.stubGlobal('sessionStorage', undefined);
  expect(isResumeToken(sessionResumeToken('room'))).toBe(true);
});
