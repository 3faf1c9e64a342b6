import { readFileSync } from 'node:fs';
import { defineGame } from '@batonkit/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blake2s } from '../../../../packages/core/src/base/hash.ts';
import { createRoom, tabStorage } from './room.ts';

// The samples were written by a released Baton. Never regenerate them: a new format adds samples of its own.
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

const game = defineGame({
  version: 'sample',
  setup: () => ({
    log: [],
    values: [Number.NaN, -0, 1.5, 2n ** 70n, 'héllo 😀', null, undefined, true, new Date(0)],
    collections: [new Map([[1, { a: 1 }]]), new Set(['x']), Float32Array.of(0.5, -2)],
  }),
  actions: {
    note: (state, _, text) => void state.log.push(text),
    arm: { apply: (_, { schedule }) => schedule(5000, 'note', 'timer') },
    roll: { apply: (_, { random }) => random.next() },
  },
});

it.each([1, 2])('opens a format %i save whole, and seats a format 1 resume token', async (format) => {
  const { clock, join } = createRoom(game);
  const { hostId, playerToken, bannedToken, nextRoll } = JSON.parse(sample(`save-${format}.json`).toString());
  const player = await join({ restore: sample(`save-${format}.bin`), resumeToken: playerToken });

  expect(player.getState()).toEqual({ ...game.setup(), log: ['saved'] });
  expect(player.getPlayers().map(({ id, connected, metadata }) => [id, connected, metadata])).toEqual([
    [hostId, false, { name: 'Host' }],
    [player.id, true, { name: 'Player' }],
  ]);
  expect(await clock.wait(player.submitAction('roll'))).toEqual({ ok: true, value: nextRoll });
  await expect(join({ password: 'sample', resumeToken: bannedToken })).rejects.toMatchObject({ code: 'kicked' });
  await expect(join()).rejects.toMatchObject({ code: 'wrong-password' });
  await join({ password: 'sample' });
  await clock.run(5000);
  expect(player.getState().log).toEqual(['saved', 'timer']);
});

it("opens a tab's format 1 storage, with both its copy and its journal", async () => {
  const { resumeToken, items } = JSON.parse(sample('storage-1.json').toString());
  const player = await createRoom(game).join({ resumeToken, storage: tabStorage(items) });

  expect([player.getState(), player.warnings]).toEqual([
    { ...game.setup(), log: ['in the copy', 'in the journal'] },
    [],
  ]);
});

it("opens a tab's format 1 storage whose newest commands are only in its tail", async () => {
  const { resumeToken, notes, items } = JSON.parse(sample('storage-1-tail.json').toString());
  const logFrom = async (stored) => {
    const { clock, join } = createRoom(game);
    const player = await join({ resumeToken, storage: tabStorage(stored) });
    await clock.run(5000);
    return player.getState().log;
  };
  const withoutTail = Object.fromEntries(Object.entries(items).filter(([key]) => !key.endsWith(':tail')));

  expect(await logFrom(items)).toEqual(Array.from({ length: notes }, (_, index) => index));
  expect((await logFrom(withoutTail)).length).toBeLessThan(notes);
});

it('refuses or opens, but never hangs or crashes on, a save that is damaged under a correct checksum', async () => {
  const save = sample('save-1.bin');
  const edits = fc.array(fc.tuple(fc.integer({ min: 13, max: save.length - 1 }), fc.nat(255)), {
    minLength: 1,
    maxLength: 3,
  });
  const outcomes = new Set();
  for (const changes of fc.sample(edits, { seed: 1, numRuns: 300 })) {
    const restore = Uint8Array.from(save);
    for (const [at, byte] of changes) restore[at] = byte;
    restore.set(blake2s(restore.subarray(13)).subarray(0, 8), 5);
    const { clock, join } = createRoom(game);
    const outcome = await join({ restore, isHost: true }).then(
      async (peer) => (await clock.wait(peer.submitAction('note', 'x'))).ok && peer.errors.join(),
      ({ code }) => code,
    );
    outcomes.add(outcome);
  }

  outcomes.delete('version-mismatch');
  expect([...outcomes].sort()).toEqual(['', 'bad-save']);
});
