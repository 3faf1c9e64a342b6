import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseStoreAddress } from './store-address.ts';

test.each([
  ['localhost:6379', { url: 'redis://localhost:6379' }],
  [':secret@[::1]:6379/2', { url: 'redis://:secret@[::1]:6379/2' }],
  [' "redis://cache:6379" ', { url: 'redis://cache:6379' }],
  ['REDISS://Cache', { url: 'rediss://Cache' }],
  ["'./my matches'", { directory: './my matches' }],
  ['"~/matches"', { directory: join('/home/ann', 'matches') }],
  ['matches', { directory: 'matches' }],
  ['./localhost:6379', { directory: './localhost:6379' }],
  ['C:\\matches', { directory: 'C:\\matches' }],
])('understands %s', (text, address) => {
  expect(parseStoreAddress(text, '/home/ann')).toEqual(address);
});

test.each([
  '""',
  'undefined',
  '"redis://:hunter2@cache',
  '$REDIS_URL',
  '~ann/matches',
  'localhost',
  '127.0.0.1',
  'redis:/cache',
  'redis//cache:6379',
  'postgres://ann:hunter2@db/games',
])('refuses %s, without repeating a password', (text) => {
  expect(() => parseStoreAddress(text)).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.not.stringContaining('hunter2') }),
  );
});
