import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod/mini';
import { parseConfig } from './parse-config.ts';

const schema = z.strictObject({
  roomId: z.string().check(z.minLength(1)),
  port: z.optional(z.int().check(z.positive(), z.lte(65535))),
  secure: z.optional(z.boolean()),
  mode: z.optional(z.enum(['a', 'b'])),
  servers: z.optional(z.array(z.object({ weight: z.number() }))),
  token: z.optional(z.string().check(z.regex(/^\w+$/, 'use letters only'))),
});

test('numbers and booleans may be text, at any depth, and the config itself is left alone', () => {
  const config = { roomId: '42', port: ' 8080 ', secure: 'FALSE', servers: [{ weight: '0.5' }] };
  const before = structuredClone(config);
  const parsed = parseConfig('test', schema, config);
  expect(parsed).toEqual({ roomId: '42', port: 8080, secure: false, servers: [{ weight: 0.5 }] });
  expectTypeOf(parsed.port).toEqualTypeOf<number | undefined>();
  expect(config).toEqual(before);
});

test.each([
  [{ roomId: undefined }, '"roomId" is missing'],
  [{ roomId: '' }, 'the length of "roomId" must be at least 1'],
  [{ port: 'eighty' }, '"port" must be of type number'],
  [{ port: '' }, '"port" must be of type number'],
  [{ port: '1.5' }, '"port" must be of type integer'],
  [{ port: '0' }, '"port" must be over 0'],
  [{ port: 70000 }, '"port" must be at most 65535'],
  [{ mode: 'c' }, '"mode" must be one of "a","b"'],
  [{ servers: [{}] }, '"servers.0.weight" is missing'],
  [{ token: 'se cret' }, '"token": use letters only'],
  [{ prot: 1 }, 'it has no option "prot"'],
  [{ roomId: 1, secure: 2 }, '"roomId" must be of type string; "secure" must be of type boolean'],
])('%j is refused by name', (fields, fault) => {
  expect(() => parseConfig('test', schema, { roomId: 'r', ...fields })).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: `Invalid test config: ${fault}.` }),
  );
});

test.each([null, undefined, 'text'])('%s is not a config', (config) => {
  expect(() => parseConfig('test', schema, config)).toThrow(expect.objectContaining({ code: 'invalid-config' }));
});
