import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { anyValue, Dice, describe, LIMITS } from './test-support.ts';
import { cloneValue, decodeValue, encodeValue } from './value.ts';

const roundTrip = (value) => decodeValue(encodeValue(value, LIMITS, 'input'), LIMITS);
const failure = (code, path) => expect.objectContaining({ code, message: expect.stringContaining(`${path} is`) });

test('every kind of value is decoded, and cloned, as it was', () => {
  for (let seed = 0; seed < 500; seed++) {
    const value = anyValue(new Dice(seed), 4);
    expect(describe(roundTrip(value))).toBe(describe(value));
    expect(describe(cloneValue(value))).toBe(describe(value));
  }
});

test('the committed sample of the stored format opens, and is still what is written', () => {
  const sample = Uint8Array.from(
    Buffer.from(readFileSync(new URL('value-sample.hex', import.meta.url), 'utf8'), 'hex'),
  );
  const value = {
    constants: [undefined, null, false, true],
    numbers: [0, -1, 300, 2 ** 31, -0, 0.1, -Infinity, -255n],
    text: 'aé😀\ud800',
    bare: Object.assign(Object.create(null), { a: 1 }),
    collections: new Map([[new Set([1]), new Date(86_400_000)]]),
    typed: [Uint8Array.of(1, 2), Float32Array.of(1.5), BigInt64Array.of(-2n)],
  };
  expect(describe(decodeValue(sample, LIMITS))).toBe(describe(value));
  expect(encodeValue(value, LIMITS, 'save')).toEqual(sample);
});

test('a small value takes few bytes', () => {
  expect([...encodeValue({ x: -1, f: true }, LIMITS, 'input')]).toEqual([0, 2, 1, 120, 9, 1, 1, 102, 8]);
});

test('`__proto__` is an ordinary key', () => {
  const value = JSON.parse('{"__proto__":{"polluted":true},"constructor":{"prototype":{"polluted":true}}}');
  for (const copy of [roundTrip(value), cloneValue(value)]) {
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expect(JSON.stringify(copy)).toBe(JSON.stringify(value));
  }
  expect({}.polluted).toBeUndefined();
});

test('a Buffer, a view of part of a buffer and the plain values of another realm are taken', () => {
  expect(roundTrip(Buffer.from([1, 2]))).toEqual(Uint8Array.of(1, 2));
  expect(roundTrip(Int16Array.of(1, 2, 3).subarray(1))).toEqual(Int16Array.of(2, 3));
  expect(roundTrip(runInNewContext('({ list: [Int8Array.of(1)] })'))).toEqual({ list: [Int8Array.of(1)] });
});

test.each([
  ['a function', () => 1],
  ['a symbol', Symbol('s')],
  ['a class instance', new (class Vector {})()],
  ['an instance of a subclass of Array', new (class Stack extends Array {})()],
  ['an ArrayBuffer', new ArrayBuffer(1)],
])('%s is refused by its path', (_, bad) => {
  expect(() => roundTrip({ foo: [0, 1, new Map([['k', bad]])] })).toThrow(failure('invalid-value', 'input.foo[2].k'));
});

test('a cycle is refused by its path, and an object held twice is not', () => {
  const shared = {};
  expect(roundTrip([shared, shared])).toEqual([{}, {}]);
  Object.assign(shared, { left: shared, right: shared });
  expect(() => roundTrip({ shared })).toThrow(failure('invalid-value', 'input.shared.left'));
  expect(cloneValue(shared)).toEqual({ left: undefined, right: undefined });
});

test('the limits are exact, and the same in both directions', () => {
  const limits = { maxBytes: 12, maxDepth: 2 };
  expect(decodeValue(encodeValue([['abcdef']], limits, 'input'), limits)).toEqual([['abcdef']]);
  expect(() => encodeValue([['abcdefg']], limits, 'input')).toThrow(failure('too-large', 'input'));
  expect(() => encodeValue([[[]]], limits, 'input')).toThrow(failure('too-deep', 'input[0][0]'));
  expect(() => encodeValue(new Array(2 ** 32 - 1), limits, 'input')).toThrow(failure('too-large', 'input'));
  for (const value of [[['abcdefg']], [[[]]]]) {
    const bytes = encodeValue(value, LIMITS, 'input');
    expect(() => decodeValue(bytes, limits)).toThrow(expect.objectContaining({ code: 'bad-message' }));
  }
});

test('a copy shares nothing that can be changed', () => {
  const value = { list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]), date: new Date(1), bytes: Uint8Array.of(1) };
  const before = describe(value);
  for (const copy of [cloneValue(value), roundTrip(value)]) {
    copy.list[0].n = copy.map.get(1).n = copy.bytes[0] = copy.date.setTime(2);
  }
  expect(describe(value)).toBe(before);
});
