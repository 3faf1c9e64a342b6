import { describe, expect, test } from 'vitest';
import { play } from './play.test-fixture.ts';

describe('a view that writes', () => {
  const werewolf = (extra, hides = () => true) => ({
    setup: () => ({ players: {}, night: false, ...extra }),
    onPlayerJoin: (state, id) => void Object.assign(state.players, { [id]: { role: 'wolf' } }),
    view(state, id) {
      for (const other in state.players) if (other !== id && hides(state)) state.players[other].role = 'hidden';
      return state;
    },
    actions: {
      roles: (state) => Object.values(state.players).map(({ role }) => role),
      dusk: (state) => void Object.assign(state, { night: true }),
    },
  });
  const rolesOf = (peer) => Object.values(peer.getState().players).map(({ role }) => role);

  test.each([
    ['from the start', werewolf()],
    ['in a large state', werewolf({ map: Array.from({ length: 30_000 }, (_, i) => i) })],
    [
      'only at night, in a game that ticks',
      { ...werewolf({ n: 0 }, ({ night }) => night), tick: (state) => void state.n++ },
    ],
  ])('%s shows each player their own, and leaves the truth alone', async (_, rules) => {
    const { host, peers, act, clock } = await play(rules, 3);
    await clock.run(rules.tick ? 10_000 : 0);
    await act(host, 'dusk');
    await clock.run(200);
    expect(peers.map((peer) => rolesOf(peer).join())).toEqual([
      'wolf,hidden,hidden',
      'hidden,wolf,hidden',
      'hidden,hidden,wolf',
    ]);
    expect((await act(host, 'roles')).value).toEqual(['wolf', 'wolf', 'wolf']);
    expect(host.warningTexts).toEqual([expect.stringMatching(/^view-writes/)]);
  });

  test('by sorting does not put the deck in order', async () => {
    const rules = {
      setup: () => ({ deck: [3, 1, 2] }),
      view: ({ deck }) => deck.sort(),
      actions: { draw: ({ deck }) => deck.shift() },
    };
    const { guest, act } = await play(rules);
    expect((await act(guest, 'draw')).value).toBe(3);
  });
});

describe('under a view, an action', () => {
  const run = async (action, extra = {}) => {
    const setup = () => ({ phase: 'lobby', roles: ['SECRET'] });
    const room = await play({ setup, view: ({ phase }) => ({ phase }), actions: { action }, ...extra });
    const result = await room.act(room.guest, 'action');
    return { result, phase: room.guest.getState().phase, warnings: room.host.warningTexts.join('\n') };
  };

  test.each([
    ['the state', (state) => Object.assign(state, { phase: 'night' })],
    ['a value that holds the state', (state) => ({ done: true, state: Object.assign(state, { phase: 'night' }) })],
  ])('that returns %s is applied, and answers nothing', async (_, action) => {
    expect(await run(action)).toEqual({
      result: { ok: true, value: undefined },
      phase: 'night',
      warnings: expect.stringMatching(/^state-returned: The action "action" returned the state,/),
    });
  });

  test.each([
    ['a spread of the state', (state) => ({ ...state, phase: 'night' }), 'changes nothing, and goes to its submitter'],
    ['a field by accident', (state) => state.roles.sort(), 'returned state.roles'],
  ])('that returns %s is warned of', async (_, action, text) => {
    expect((await run(action)).warnings).toContain(text);
  });

  test('that returns a copy of a field, or an answer of its own, is not', async () => {
    expect((await run({ apply: (state, { copy }) => copy(state.roles) })).warnings).toBe('');
    expect((await run((state) => ({ phase: state.phase }))).warnings).toBe('');
  });

  test('may still return the state where there is no view', async () => {
    const { result, warnings } = await run((state) => state, { view: undefined });
    expect([result.value.roles, warnings]).toEqual([['SECRET'], '']);
  });
});
