import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';

/** As many as the clean run passes, so that only the planted bug can be what fails. */
const SEEDS = 300;

const BUGS = {
  'no deduplication': {
    file: 'authority/commands.ts',
    find: /return seq === seat\.seq \+ 1 \|\|/,
    replace: 'return seq <= seat.seq + 1 ||',
    caught: /One order: .* (applied twice|applied after)/,
  },
  'confirming early': {
    file: 'authority/quorum.ts',
    find: /this\.immediate \? frame : Math\.max\(\.\.\.holds\)/,
    replace: 'frame',
    caught: /Confirmed means safe|Splits heal: .* confirmed while cut off/,
  },
  'electing a stale peer': {
    file: 'election/election.ts',
    find: /\[term, frame, score, peer\]/,
    replace: '[term, -frame, score, peer]',
    caught: /and the new host not|confirmed, then (lost|undone)/,
  },
  'a minority that confirms': {
    file: 'authority/quorum.ts',
    find: /rivals && inTouch < half/,
    replace: 'false',
    caught: /Splits heal/,
  },
  'a random sequence that starts again at each host': {
    file: 'runtime/session.ts',
    find: /const awayAt = record\.now;/,
    replace: '$& record.draws = 0;',
    caught: /random sequence repeated/,
  },
};

test.each(Object.entries(BUGS))(
  'the simulator catches %s, with a seed that replays it',
  async (_, { caught, ...bug }) => {
    const worker = new Worker(new URL('./planted-bug.ts', import.meta.url), {
      workerData: { ...bug, seeds: SEEDS },
      execArgv: ['--conditions=baton-source'],
    });
    const [found] = await once(worker, 'message');
    expect(found?.message.split('\n')[0]).toMatch(caught);
    expect(found.message).toContain(`Replay it with seed: ${found.seed}.`);
    expect(found.replayed).toBe(found.message);
  },
  120_000,
);
