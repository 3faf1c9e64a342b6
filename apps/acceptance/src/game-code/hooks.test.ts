import { describe, expect, test } from 'vitest';
import { tabStorage } from '../core/room.ts';
import { play } from './play.test-fixture.ts';

describe('a join that fails leaves nothing', () => {
  const rules = {
    setup: () => ({ hands: {}, broken: false }),
    onPlayerJoin(state, id, { emit, getPlayer }) {
      emit('joined', id);
      state.hands[id] = { cards: [getPlayer(id).metadata.card] };
    },
    view: (state, id) => (state.broken ? state.nothing.here : state.hands[id].cards),
    actions: {
      toggle: (state) => void Object.assign(state, { broken: !state.broken }),
      count: (state) => Object.keys(state.hands).length,
    },
  };
  const metadata = { card: 7 };

  test.each([
    ['the hook throws', {}],
    ['the first view throws', { spectator: true }],
  ])('when %s', async (_, options) => {
    const { host, clock, enter, outcome, act } = await play(rules, 1, { metadata });
    await clock.run(2000);
    const joins = [];
    host.onEvent('joined', (_sender, id) => joins.push(id));
    expect(await outcome(enter(options))).toBe('game-failed');
    expect([host.getPlayers().length, joins, host.errors]).toEqual([1, [], ['game-failed']]);
    expect(await act(host, 'count')).toEqual({ ok: true, value: 1 });
  });

  test('when the view of a player who reloads throws, and their seat is still theirs', async () => {
    const { host, guest, enter, outcome, act } = await play(rules, 2, { metadata });
    const resumeToken = guest.getResumeToken();
    guest.destroy();
    await act(host, 'toggle');
    expect(await outcome(enter({ resumeToken }))).toBe('join-timeout');
    await act(host, 'toggle');
    const back = enter({ resumeToken });
    expect([await outcome(back), back.getState(), host.getPlayers().length]).toEqual(['ready', [7], 2]);
  });

  test('and a player whose view throws on a new host keeps what they last saw', async () => {
    const { host, peers, clock, act } = await play({ ...rules, standbys: 1 }, 3, { metadata });
    await act(host, 'toggle');
    await clock.wait(host.transferHost(peers[1].id).catch(() => {}));
    await clock.run(500);
    expect([peers[1].isHost(), peers[2].getState()]).toEqual([true, [7]]);
    await act(peers[1], 'toggle');
    await clock.runUntil(() => peers[2].getStatus() === 'playing' && peers[2].getHostId() === peers[1].id, 10_000);
  });

  test.each([[[]], [['ships']]])('when it is that of a bot, refused in a tick (tracked: %j)', async (tracked) => {
    const { host, guest, clock } = await play({
      setup: () => ({ ships: {}, refused: 0 }),
      sync: { tracked },
      onPlayerJoin(state, id, { getPlayer, reject, emit, setLocked }) {
        if (!getPlayer(id).bot) return;
        state.ships[id] = { hp: 1 };
        emit('bot', id);
        setLocked(true);
        if (getPlayer(id).metadata === 'rude') reject('Not that one.');
      },
      tick(state, { tick, addBot }) {
        if (tick !== 60) return;
        try {
          addBot('rude');
        } catch {
          state.refused++;
        }
        state.ships[addBot('kind')].hp++;
      },
    });
    const heard = [];
    guest.onEvent('bot', (_, id) => heard.push(id));
    await clock.run(3000);
    expect([guest.getState(), heard, host.errors]).toEqual([
      { ships: { 'bot-2': { hp: 2 } }, refused: 1 },
      ['bot-2'],
      [],
    ]);
  });
});

describe('a view that throws for now', () => {
  const rules = {
    setup: () => ({ hand: [7] }),
    view: (state, id) => ({ cards: state.hand.length, initial: id.length > 0 }),
    actions: { toggle: (state) => void Object.assign(state, { hand: state.hand ? null : [7] }) },
  };

  test('does not stop a spectator hosting', async () => {
    const { enter, outcome, act } = await play(rules, 0);
    const tv = enter({ spectator: true, isHost: true });
    expect(await outcome(tv)).toBe('ready');
    const phone = enter({ canHost: false });
    expect([await outcome(phone), phone.getState().cards]).toEqual(['ready', 1]);
    expect((await act(phone, 'toggle')).ok).toBe(true);
  });

  test.each(['a save', 'storage'])('does not stop the host opening %s', async (from) => {
    const { host, clock, enter, outcome, act } = await play(rules, 1, { storage: tabStorage() });
    await act(host, 'toggle');
    await clock.run(2000);
    const source = from === 'storage' ? { storage: host.options.storage } : { restore: host.save() };
    host.destroy();
    const back = enter({ ...source, resumeToken: host.getResumeToken() });
    expect(await outcome(back)).toBe('ready');
    await act(back, 'toggle');
    expect(back.getState().cards).toBe(1);
  });

  test('makes a guest who reloads wait for it', async () => {
    const { host, guest, clock, enter, outcome, act } = await play(rules);
    guest.destroy();
    await act(host, 'toggle');
    const back = enter({ resumeToken: guest.getResumeToken() });
    await clock.run(3000);
    expect(back.getStatus()).toBe('connecting');
    await act(host, 'toggle');
    expect([await outcome(back), back.getState().cards]).toEqual(['ready', 1]);
  });
});

describe('async game code', () => {
  // Vitest fails the run on an unhandled rejection.
  test.each(['onPlayerLeave', 'onPlayerDrop', 'tick'])('in %s is warned of, and its failure reported', async (name) => {
    const hook = async (state) => {
      state.ran = true;
      await null;
      throw new Error('Too late');
    };
    const { host, guest, clock } = await play({ setup: () => ({}), [name]: hook }, 2, { reconnectGraceMs: 500 });
    guest.destroy();
    await clock.run(2000);
    expect(host.getState()).toEqual({ ran: true });
    expect(host.warningTexts).toEqual([expect.stringMatching(`^async-game-code: ${name} is async`)]);
    expect(host.errors).toContain('game-failed');
  });

  test('cannot write to the state after a hook has returned', async () => {
    const onPlayerJoin = async (state) => {
      await null;
      state.n++;
    };
    const { host, clock } = await play({ setup: () => ({ n: 0 }), onPlayerJoin }, 1);
    await clock.run(1000);
    expect([host.getState(), host.errors]).toEqual([{ n: 0 }, ['invalid-game']]);
  });

  test('in setup fails the start', async () => {
    const { enter, outcome } = await play({ setup: () => Promise.reject(new Error('No level')) }, 0);
    expect(await outcome(enter({ isHost: true }))).toBe('invalid-game');
  });

  test.each(['before', 'after'])('in a join hook that fails %s its await loses the seat', async (when) => {
    const { host, clock, enter, outcome } = await play(
      {
        setup: () => ({ ships: {} }),
        async onPlayerJoin(state, id, { getPlayer }) {
          const { metadata } = getPlayer(id);
          state.ships[id] = 0;
          if (when === 'after') await null;
          if (metadata === 'bad') throw new Error('No such profile');
        },
        onPlayerLeave: (state, id) => void delete state.ships[id],
      },
      1,
    );
    const guest = enter({ metadata: 'bad' });
    await outcome(guest);
    await clock.run(1000);
    expect([guest.getStatus(), guest.errors]).toEqual(['closed', ['game-failed']]);
    expect([host.warnings, host.errors]).toEqual([['async-game-code'], ['game-failed']]);
    expect([host.getPlayers().length, host.getState().ships]).toEqual([1, { [host.id]: 0 }]);
    expect(await outcome(enter({ resumeToken: guest.getResumeToken() }))).toBe('ready');
  });
});

describe('an event from the join hook', () => {
  const rules = { setup: () => ({}), onPlayerJoin: (_, id, { emit }) => emit('welcome', 'hello', id) };

  test('reaches a listener once, whether it is added before or after ready, and in order', async () => {
    const { enter, clock } = await play(rules, 0);
    for (const isHost of [true, false]) {
      const peer = enter({ isHost });
      const [early, late, stopped] = [[], [], []];
      peer.onEvent('welcome', (_, text) => early.push(text));
      peer.ready.then(() => {
        peer.onEvent('welcome', (_, text) => stopped.push(text))();
        peer.onEvent('welcome', (sender, text) => (text === 'hello' || sender === peer.id) && late.push(text));
        peer.broadcastEvent('welcome', 'thanks');
      });
      await clock.run(2000);
      expect([early, late, stopped]).toEqual([['hello', 'thanks'], ['hello', 'thanks'], []]);
    }
  });

  test('is not replayed to a listener that comes much later', async () => {
    const { guest, clock } = await play(rules);
    await clock.run(2000);
    guest.onEvent('welcome', () => expect.unreachable());
    await clock.run(500);
    expect(guest.errors).toEqual([]);
  });
});

test.each([
  ['a class instance', (state) => Object.assign(state.ship, { extra: new URL('http://localhost') })],
  ['a cycle', (state) => Object.assign(state.ship, { extra: state })],
])('when a tick stores %s, the error has its path, and the match can be drawn and saved', async (_, store) => {
  const rules = {
    setup: () => ({ ship: { x: 0.123 } }),
    sync: { precision: { x: 0.1 } },
    tick: (state, { tick }) => void (tick === 30 && store(state)),
  };
  const { host, clock } = await play(rules, 1);
  const messages = [];
  host.onError(({ message }) => messages.push(message));
  await clock.run(2000);
  expect(messages).toEqual([expect.stringMatching(/^state\.ship\.extra /)]);
  expect(host.getRenderState().ship.x).toBeCloseTo(0.1, 1);
  const { host: restored } = await play({ setup: rules.setup }, 1, { restore: host.save() });
  expect(restored.getState()).toStrictEqual({ ship: { x: 0.123, extra: undefined } });
});
