import { expect, test } from 'vitest';
import { enforce } from './relay-policy.ts';

test('a refusal holds whatever else the policy allows', () => {
  const plugin = enforce({ refusal: 'blocked: closed', burst: { events: 5, refillMs: 1_000 } });
  const answer = plugin.beforeHandleEvent({ pubkey: 'sender', created_at: Date.now() / 1_000 });
  expect(answer).toEqual({ canHandle: false, message: 'blocked: closed' });
});
