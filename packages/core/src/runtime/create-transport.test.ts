import { expect, it } from 'vitest';
import { createTransport } from './create-transport.ts';

const providers = ['ws', 'peerjs'].map((type) => ({ type, create: (config) => ({ config }) }));

it('gives the config to the provider that it names, however the type was typed', () => {
  expect(createTransport({ type: ' WS', roomId: 'a' }, providers)).toEqual({ config: { type: 'ws', roomId: 'a' } });
});

it('needs no wrapper for a list of one, and keeps the order of a longer one', () => {
  const configs = ['peerjs', 'ws'].map((type) => ({ type, roomId: 'a' }));
  expect(createTransport([configs[0]], providers)).toEqual({ config: configs[0] });
  expect(createTransport(configs, providers).parts).toEqual(configs.map((config) => ({ config })));
});

it.each([
  [{ type: 'carrier-pigeon' }, 'unknown-transport', /"carrier-pigeon".*ws, peerjs/],
  [{ roomId: 'a' }, 'invalid-config', /"type".*ws, peerjs/],
  [null, 'invalid-config', /"type"/],
  [[], 'invalid-config', /empty/],
])('explains what is wrong with %j', (config, code, message) => {
  expect(() => createTransport(config, providers)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
