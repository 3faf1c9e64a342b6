import { readFileSync } from 'node:fs';
import { defineGame, GameRuntime } from '@batonkit/core';
import { expect, test } from 'vitest';
import { VirtualNetwork } from '../network/virtual-network.ts';
import { VirtualClock } from '../time/virtual-clock.ts';
import { checkDeterminism } from './determinism.ts';
import { MatchRecorder } from './recorder.ts';
import { replayMatch } from './replay.ts';

const rules = {
  maxPlayers: 4,
  setup: ({ params }) => ({ goal: params.goal, scores: {}, log: [] }),
  onPlayerJoin(state, id, { random, players, getPlayer, reject }) {
    state.scores[id] = random.int(0, 3);
    state.log.push(`${players.length} seated`);
    if (getPlayer(id).metadata === 'rude') reject('Not you.');
  },
  onPlayerLeave: (state, id, { players }) => void state.log.push(`${state.scores[id]} left ${players.length}`),
  onPlayerDrop: (state, _id, { ownerId }) => void state.log.push(`dropped under ${ownerId}`),
  onPlayerReturn: (state) => void state.log.push('returned'),
  actions: {
    invite: {
      predict: true,
      apply(state, { addBot, random, setLocked }, metadata) {
        try {
          state.scores[addBot(metadata)] += random.int(0, 3);
        } catch (error) {
          state.log.push(error.code);
          setLocked(true);
        }
      },
    },
    dismiss: { apply: (_state, { removeBot, players }) => removeBot(players.at(-1)) },
    score: {
      apply(state, { playerId, params, end, effect }) {
        effect('scored');
        if (++state.scores[playerId] >= params.goal) end(playerId);
      },
    },
  },
  bot: (bot) => bot.submitAction('score'),
};
const game = defineGame(rules);

test('replays a match with parameters, bots, refusals, drops and an end', async () => {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock);
  const recorder = new MatchRecorder(game);
  const enter = (options) => {
    const transport = network.createTransport();
    return recorder.track((tracked) => new GameRuntime(tracked, transport, { ...options, clock: transport.clock }));
  };
  const host = enter({ params: { goal: 30 } });
  await clock.wait(host.ready);
  const guest = enter();
  await clock.wait(guest.ready);
  await expect(clock.wait(enter({ metadata: 'rude' }).ready)).rejects.toMatchObject({ code: 'join-refused' });
  guest.onChange(() => {});
  const warnings = [];
  host.onWarning((warning) => warnings.push(warning.message));
  for (const metadata of ['rude', 'first', 'second', 'third']) await clock.wait(guest.submitAction('invite', metadata));
  await clock.wait(guest.submitAction('dismiss'));
  guest.destroy();
  await clock.run(500);
  const returned = enter({ resumeToken: guest.getResumeToken() });
  await clock.run(10_000);

  const steps = [...replayMatch(game, recorder.save())];
  expect(steps.at(-1).state).toEqual(host.getState());
  expect(host.getState().scores['bot-1']).toBe(30);
  expect(host.getState().log).toContain('room-full');
  expect(warnings).toEqual([]);
  const hooks = steps.map(({ call }) => call.kind).filter((kind) => kind !== 'action');
  expect(hooks).toEqual(['join', 'join', 'join', 'drop', 'return']);
  for (const runtime of [host, returned]) runtime.destroy();
});

test('opens a stored recording that has bots and drops', () => {
  const steps = [...replayMatch(game, readFileSync(new URL('./recording-v1-bots.bin', import.meta.url)))];
  expect(steps.at(-1).state.scores['bot-1']).toBe(30);
  expect(steps.at(-1).state.log.at(-1)).toBe('returned');
});

const options = {
  params: { goal: 6 },
  ticks: 80,
  players: 3,
  metadata: (index) => (index === 2 ? 'rude' : 'polite'),
  play: (player) => player.state.log.length < 3 && player.submitAction('invite'),
};

test("checkDeterminism plays a game's bots to the end, past a refused player", () => {
  const outcomes = new Set();
  const score = {
    apply: (state, context) =>
      rules.actions.score.apply(state, Object.create(context, { end: { value: (id) => outcomes.add(id) } })),
  };
  checkDeterminism(game, options);
  checkDeterminism({ ...rules, actions: { ...rules.actions, score } }, options);
  expect([...outcomes]).toEqual(['bot-1']);
});

test.each([
  ['onPlayerDrop', { onPlayerDrop: (state) => void state.log.push(Date.now()) }, /when onPlayerDrop/],
  ['onPlayerReturn', { onPlayerReturn: (state) => void state.log.push(Date.now()) }, /when onPlayerReturn/],
  ['an outcome', { actions: { invite: { apply: (_, { end }) => end(Date.now()) } } }, /ended\.outcome differs/],
  ["a bot's metadata", { actions: { invite: { apply: (_, { addBot }) => addBot(Date.now()) } }, bot() {} }, /metadata/],
])('checkDeterminism catches the clock in %s', (_, changes, message) => {
  expect(() => checkDeterminism({ ...rules, ...changes }, { ...options, params: { goal: 99 } })).toThrow(message);
});
