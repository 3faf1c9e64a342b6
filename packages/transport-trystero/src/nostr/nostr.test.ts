import { afterEach, describe, expect, test, vi } from 'vitest';
import { createEvent, readEvent } from './events.ts';
import { RelayClock } from './relay-clock.ts';
import { RelayRoom } from './relay-room.ts';

afterEach(() => vi.useRealTimers());

const signal = (to, text = 'offer') => [to, JSON.stringify({ peerId: 'me', text })];
const take = (room) => room.take().map(({ message }) => message);

describe("a relay's clock", () => {
  /** How many refusals it takes for a clock that is `errorSeconds` ahead to come within a minute of the relay's. */
  function countRefusals(errorSeconds, tooOld, tooNew) {
    vi.useFakeTimers({ now: (1_800_000_000 + errorSeconds) * 1_000 });
    const clock = new RelayClock();
    for (let refusals = 0; refusals < 20; refusals++) {
      const ahead = clock.now() - 1_800_000_000;
      if (Math.abs(ahead) <= 60) return refusals;
      const reason = ahead < 0 ? tooOld : tooNew;
      expect(RelayClock.isAtFault(reason)).toBe(true);
      clock.correct(reason);
    }
    return Infinity;
  }
  const errors = Array.from({ length: 121 }, (_, index) => index * 10 - 600);

  test.each([
    ['invalid: created_at too early', 'invalid: created_at too late', 4],
    ['invalid: ephemeral event expired', 'blocked: event too much in the future', 4],
    ['invalid: event creation date is too far off', 'invalid: event creation date is too far off', 12],
  ])('is found from ten minutes off, given "%s" and "%s"', (tooOld, tooNew, most) => {
    expect(Math.max(...errors.map((error) => countRefusals(error, tooOld, tooNew)))).toBe(most);
  });

  test.each(['rate-limited: try again later', 'blocked: members only'])('is not blamed for "%s"', (reason) => {
    expect(RelayClock.isAtFault(reason)).toBe(false);
  });
});

describe('a room on a relay', () => {
  test('sends its announcement alone, and its signals together, each once', () => {
    const room = new RelayRoom('key', 'all', 'mine');
    room.announce('hello');
    for (const to of ['a', 'b', 'a']) room.push(signal(to));
    expect([take(room), take(room), take(room)]).toEqual([[['all', 'hello']], [signal('a'), signal('b')], []]);
  });

  test('splits a batch that a relay would find too large', () => {
    const room = new RelayRoom('key', 'all', 'mine');
    for (const to of 'abc') room.push(signal(to, 'x'.repeat(20_000)));
    expect([take(room).length, take(room).length]).toEqual([2, 1]);
  });

  test('stops batching for a peer that cannot read batches', () => {
    const room = new RelayRoom('key', 'all', 'mine');
    room.receive({ messages: [], readsBatches: false });
    for (const to of 'ab') room.push(signal(to));
    expect(take(room)).toEqual([signal('a')]);
  });

  test('keeps a refused announcement for as long as it takes, and drops stale signals', () => {
    vi.useFakeTimers();
    const room = new RelayRoom('key', 'all', 'mine');
    room.announce('hello');
    room.push(signal('a'));
    const refused = room.take();
    vi.advanceTimersByTime(60_000);
    room.announce('hello');
    room.putBack(refused);
    expect([take(room), take(room)]).toEqual([[['all', 'hello']], []]);
  });
});

describe('an event', () => {
  const topics = ['all', 'a'];

  test.each([[[signal('a')]], [[signal('a'), signal('b')]]])('is read back as %j', async (messages) => {
    const event = await createEvent(messages, 'all', 1);
    expect(readEvent(event, topics)).toEqual({ isOwn: true, readsBatches: true, messages });
  });

  test('of another room is no sign of a peer, though a relay passes it on', async () => {
    expect(readEvent(await createEvent([signal('other')], 'other', 1), topics)).toBeUndefined();
  });

  const withContent = (content) => ({ tags: [['x', 'a']], content });
  test.each([null, 7, {}, ...['hi', '{}', '[1]', '[]'].map(withContent)])(
    'such as %j is no sign of a peer',
    (event) => {
      expect(readEvent(event, topics)).toBeUndefined();
    },
  );
});
