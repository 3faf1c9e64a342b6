import { readFileSync } from 'node:fs';
import { defineGame } from '@batonkit/core';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { createRoom } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

async function saveOf(version, options) {
  const game = defineGame({ version, setup: () => ({ gold: 7 }) });
  return (await createRoom(game).join(options)).save();
}

const open = (restore, rules) => createRoom({ setup: () => ({}), ...rules }).join({ restore });

it.each([
  [1, 2],
  ['1', '2'],
  [1, 'two'],
  ['1.9', '1.10'],
  ['beta', 'alpha'],
  [undefined, 1],
])('opens version %j in version %j, and saves it as that', async (from, version) => {
  const migrate = (state, fromVersion) => ({ coins: state.gold * 100, fromVersion });
  const peer = await open(await saveOf(from), { version, migrate });
  expect(peer.getState()).toEqual({ coins: 700, fromVersion: from });
  expect((await open(peer.save(), { version })).getState().coins).toBe(700);
});

it.each([
  ['a newer save', 3, 2, (state) => state],
  ['a migrate that throws', 1, 2, () => JSON.parse('{')],
  ['a migrate that returns nothing', 1, 2, () => {}],
  ['a migrate that is async', 1, 2, async (state) => state],
  ['a migrate that is async, and throws', 1, 2, async () => JSON.parse('{')],
  ['a state that is not plain data', 1, 2, () => ({ run() {} })],
])('refuses %s', async (_, from, version, migrate) => {
  await expect(open(await saveOf(from), { version, migrate })).rejects.toMatchObject({ code: 'version-mismatch' });
});

it("checks the old parameters with the new version's schema", async () => {
  const peer = await open(await saveOf(1, { params: { seconds: 2 } }), {
    version: 2,
    migrate: (state) => state,
    params: z.object({ seconds: z.number().transform((seconds) => seconds * 1000), lives: z.int().default(3) }),
    onPlayerJoin: (state, _, { params }) => (state.params = params),
  });
  expect(peer.getState().params).toEqual({ seconds: 2000, lives: 3 });
});

it('migrates a save from before migrate existed', async () => {
  const restore = readFileSync(new URL('../samples/save-1.bin', import.meta.url));
  const peer = await open(restore, { version: 2, migrate: ({ log }, from) => ({ log, from }) });
  expect(peer.getState()).toEqual({ log: ['saved'], from: 'sample' });
});

const sampled = defineGame({
  version: 1,
  setup: () => ({ log: [] }),
  onPlayerDrop: (state) => void state.log.push('drop'),
  bot: (bot) => bot.state.log.includes('bot') || bot.submitAction('note', 'bot'),
  actions: {
    note: (state, _, text) => void state.log.push(text),
    read: { apply: (_, { params, addBot }) => [params, addBot()] },
    prepare: {
      apply(_, { addBot, setLocked, effect }) {
        addBot('Robo');
        setLocked(true);
        effect('pay', 5);
      },
    },
  },
});
// Never regenerate these: they stand for matches that servers have stored.
const sample = (name) => new URL(`samples/save-1-${name}.bin`, import.meta.url);

it('opens stored matches that have parameters, a lock, a bot, effects and an end', () => {
  const [locked, ended] = ['locked', 'ended'].map((name) =>
    createServedRoom(sampled).serve({ restore: readFileSync(sample(name)) }),
  );
  const answers = [];
  for (const server of [locked, ended]) server.act('read', undefined, (answer) => answers.push(answer));

  expect([locked.locked, locked.ended, ended.ended]).toEqual([true, undefined, { outcome: { winner: 'Ann' } }]);
  expect(answers).toMatchObject([{ value: [{ size: 9 }, 'bot-2'] }, { code: 'match-ended' }]);
  expect(locked.getState().log).toEqual(['bot', 'drop']);
  expect(ended.getPlayers()).toMatchObject([
    { metadata: 'Ann', connected: false },
    { metadata: 'Robo', connected: true, bot: true },
  ]);
  expect(ended.effects).toMatchObject([{ id: locked.effects[0].id, name: 'pay', payload: 5 }, { name: undefined }]);
});
