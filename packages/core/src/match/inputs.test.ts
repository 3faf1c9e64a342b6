import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { checkInput, InputLatch } from './inputs.ts';

it.each([z.object({ to: z.array(z.number()) }), v.object({ to: v.array(v.number()) })])(
  'checks with any Standard Schema, and names the field',
  (schema) => {
    expect(checkInput(schema, { to: [1], extra: true })).toEqual({ to: [1] });
    expect(() => checkInput(schema, { to: [1, 'x'] })).toThrow(/^input\.to\.1: /);
  },
);

it('refuses an asynchronous schema rather than let the input through', () => {
  const schema = z.number().refine(async () => false);
  expect(() => checkInput(schema, 1)).toThrow(expect.objectContaining({ code: 'invalid-game' }));
});

it.each([
  ['a tap', { fire: false }, [{ fire: true }, { fire: false }], 2],
  [
    'a tap while aiming',
    { fire: false, aim: 1 },
    [
      { fire: true, aim: 2 },
      { fire: false, aim: 3 },
    ],
    2,
  ],
  ['a tap on an axis', { dx: 0 }, [{ dx: 1 }, { dx: 0 }], 2],
  ['a tap that adds a key', {}, [{ jump: true }, {}], 2],
  ['a word replaced by another', 'idle', ['jump', 'left'], 2],
  ['an aim that moves on', { aim: 1 }, [{ aim: 2 }, { aim: 3 }, { aim: 4 }], 1],
  [
    'two keys going down',
    { a: false, b: false },
    [
      { a: true, b: false },
      { a: true, b: true },
    ],
    1,
  ],
])('gives %s the right ticks', (_, before, inputs, ticks) => {
  const latch = new InputLatch();
  latch.set(before);
  latch.take();
  for (const input of inputs) latch.set(input);
  const taken = [];
  while (latch.pending) taken.push(latch.take());

  expect(taken).toEqual(inputs.slice(-ticks));
  expect(latch.take()).toEqual(inputs.at(-1));
});
