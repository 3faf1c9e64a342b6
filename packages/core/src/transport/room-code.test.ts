import { expect, it } from 'vitest';
import { createRoomCode, parseRoomCode } from './room-code.ts';

it('makes codes that differ, use the whole alphabet, and parse to themselves', () => {
  const codes = Array.from({ length: 300 }, createRoomCode);
  expect(codes.map(parseRoomCode)).toEqual(codes);
  expect(new Set(codes).size).toBeGreaterThan(295);
  expect(new Set(codes.join('')).size).toBe(32);
});

it.each([
  'k10f2m',
  ' K10-F2M\n',
  'K10 – F2M',
  'KIOF2M',
  'kloF2m',
  'Ｋ１０Ｆ２Ｍ',
  'К1ОF2М',
  '\ufeffK10\u200bF2M\u00a0',
  '"K10F2M".',
  '#K10F2M',
  'https://game.example/?transport=ws&room=k10-f2m&name=x',
  'https://game.example/?room=K10%20F2M#top',
  'game.example/play/K10F2M/',
  'https://game.example/K10F2M?from=chat',
  'https://game.example/#K10F2M',
  'https://game.example/#/join?code=K10F2M',
  'Join me! https://game.example/?room=K10F2M.',
])('reads %j', (text) => {
  expect(parseRoomCode(text)).toBe('K10F2M');
});

it.each(['', 'K10F2', 'K10F2MM', 'K10F2€', 'https://game.example/', '?room=%', undefined])('refuses %j', (text) => {
  expect(() => parseRoomCode(text)).toThrow(expect.objectContaining({ code: 'invalid-room-code' }));
});
