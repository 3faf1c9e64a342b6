import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Receiver } from 'ws';
import { handleLength, payloadStart, readHandle, writeHandle } from '../protocol.ts';
import { parseRequest } from '../service/request.ts';
import { dataFrame } from './frames.ts';

const seeded = { seed: 7, numRuns: 1000 };
const handles = fc.oneof(fc.nat(300), fc.nat(2 ** 28 - 1));

test('a handle reads back as written, and not if it is cut short', () => {
  fc.assert(
    fc.property(handles, (handle) => {
      const bytes = new Uint8Array(6);
      const end = writeHandle(bytes, 1, handle);
      expect([readHandle(bytes, 1), end]).toEqual([handle, 1 + handleLength(handle)]);
      expect(readHandle(bytes.subarray(0, end - 1), 1)).toBe(-1);
    }),
    seeded,
  );
});

test('any bytes are refused, or start with a list of targets that has only that one spelling', () => {
  const bytes = fc.array(fc.oneof(fc.constantFrom(0, 1, 2, 127, 128, 255), fc.nat(255)), { maxLength: 12 });
  fc.assert(
    fc.property(bytes, (message) => {
      const start = payloadStart(Uint8Array.from(message));
      if (start < 0) return;
      const rewritten = new Uint8Array(start).fill(message[0]);
      let offset = 1;
      for (let count = 0; count < message[0]; count++)
        offset = writeHandle(rewritten, offset, readHandle(message, offset));
      expect([offset, [...rewritten]]).toEqual([start, message.slice(0, start)]);
    }),
    { ...seeded, examples: [[[]], [[1, 128, 0]], [[1, 255, 255, 255, 255, 1]]] },
  );
});

test.each([0, 1, 123, 124, 125, 65_533, 65_534, 65_535, 1 << 20])('ws reads our frame of %i bytes', (size) => {
  const message = Buffer.alloc(3 + size, 'abcdefg');
  const received = [];
  new Receiver().on('message', (...event) => received.push(event)).write(dataFrame(300, message, 3));
  expect(received).toHaveLength(1);
  expect(received[0][0].equals(Buffer.concat([Buffer.of(0xac, 2), message.subarray(3)]))).toBe(true);
  expect(received[0][1]).toBe(true);
});

function codeFor(text) {
  try {
    parseRequest(Buffer.from(text));
  } catch (error) {
    return error.code ?? error;
  }
  return 'accepted';
}

test('any request is accepted or refused with a code', () => {
  const field = (plausible) => fc.oneof({ arbitrary: plausible, weight: 5 }, fc.jsonValue());
  const requests = fc.record(
    {
      protocol: field(fc.constant(1)),
      type: field(fc.constantFrom('join', 'list', 'match', 'constructor')),
      roomId: field(fc.string({ unit: 'binary' })),
      token: field(fc.string()),
      public: field(fc.boolean()),
      metadata: field(fc.dictionary(fc.string(), fc.jsonValue())),
      maxPlayers: field(fc.integer()),
    },
    { requiredKeys: ['protocol', 'type'] },
  );
  const texts = fc.oneof(
    requests.map((request) => JSON.stringify(request)),
    fc.tuple(requests, fc.nat(80)).map(([request, length]) => JSON.stringify(request).slice(0, length)),
    fc.json(),
    fc.uint8Array(),
  );
  const codes = new Set(fc.sample(texts, seeded).map(codeFor));
  codes.delete('too-large');
  expect([...codes].sort()).toEqual(['accepted', 'bad-message', 'version-mismatch']);
});

test.each([
  ['a huge request', { token: 'x'.repeat(20_000) }],
  ['a long room id', { roomId: 'x'.repeat(257) }],
  ['large metadata', { metadata: { name: '部'.repeat(700) } }],
])('%s is too large', (_, fields) => {
  expect(codeFor(JSON.stringify({ protocol: 1, type: 'join', roomId: 'r', ...fields }))).toBe('too-large');
});

test.each([900, 7000])('metadata nested %i deep is refused', (depth) => {
  expect(codeFor(`{"protocol":1,"type":"list","metadata":{"a":${'['.repeat(depth)}${']'.repeat(depth)}}}`)).toBe(
    'too-large',
  );
});

test('a request pollutes no prototype', () => {
  const text = '{"protocol":1,"type":"list","__proto__":{"public":true},"metadata":{"__proto__":{"admin":true}}}';
  const { settings } = parseRequest(Buffer.from(text));
  expect([settings.public, settings.metadata.admin, {}.admin]).toEqual([undefined, undefined, undefined]);
});
