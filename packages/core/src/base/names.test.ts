import { describe, expect, it } from 'vitest';
import { describeUnknownKeys, nearestName, refuseNearMisses } from './names.ts';

describe('refuseNearMisses', () => {
  const check = (given) => () => refuseNearMisses(given, [['password', 'pwd'], ['hostOnly']], 'It', 'invalid-option');

  it.each(['pasword', 'passwrod', 'Password', 'pass_word', 'passwords', 'pwd', 'hostonly', 'host_only', 'hostOnyl'])(
    'refuses %s',
    (key) => {
      expect(check({ [key]: 'x' })).toThrow(
        expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(`"${key}"`) }),
      );
    },
  );

  it('lets through what leaves no door open', () => {
    expect(check({ password: 'x', pasword: 'x' })).not.toThrow();
    expect(check({ hostonly: false, pasword: undefined })).not.toThrow();
    expect(check({ passport: 'x', botOnly: true, host: true })).not.toThrow();
  });
});

describe('nearestName', () => {
  const known = ['tick', 'tickRate', 'minPlayers', 'maxPlayers', 'hostTimeoutMs', 'onPlayerJoin'];

  it.each([
    ['tickrate', 'tickRate'],
    ['maxPlayer', 'maxPlayers'],
    ['tikcRat', 'tickRate'],
    ['hostTimeout', 'hostTimeoutMs'],
    ['onJoin', 'onPlayerJoin'],
    ['title', undefined],
    ['', undefined],
  ])('takes %s for %s', (name, near) => expect(nearestName(name, known)).toBe(near));
});

it('describes each unknown key, with advice where there is some', () => {
  const given = { tick: 1, tikc: 1, moves: 1, constructor: 1, unset: undefined };
  expect(describeUnknownKeys(given, ['tick'], 'It', { moves: 'Write "actions".' })).toEqual([
    'It has "tikc", which Baton ignores. Did you mean "tick"?',
    'It has "moves", which Baton ignores. Write "actions".',
    'It has "constructor", which Baton ignores. Remove it, or use one of: tick.',
  ]);
});
