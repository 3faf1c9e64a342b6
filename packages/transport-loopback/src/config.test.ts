import { createTransport } from '@batonkit/core';
import { expect, test } from 'vitest';
import { LoopbackTransport, loopback } from './index.ts';

test("another transport's config works once its type is changed", () => {
  const config = { type: 'loopback', roomId: 'room', url: 'ws://127.0.0.1:8080', appId: 'app' };
  expect(createTransport(config, [loopback])).toBeInstanceOf(LoopbackTransport);
});
