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
  'a journal that forgets too soon': {
    file: 'runtime/wiring.ts',
    find: /connections\.dedicated \? safe : .*settled\)/,
    replace: 'safe)',
    caught: /Confirmed means safe|One order: .* but not|was told match-superseded/,
  },
  'a stored journal that runs again': {
    file: 'authority/commands.ts',
    find: /if \(isRepeat \|\|/,
    replace: 'if (',
    caught: /One order: .* (applied twice|applied after|twice)/,
  },
  'electing a stale peer': {
    file: 'election/standing.ts',
    find: /one\.firmApplied, one\.confirmed, one\.frame,/,
    replace: '-one.frame,',
    caught: /and the new host not|then (lost|undone)/,
  },
  'a minority that confirms': {
    file: 'election/policy.ts',
    find: /present \* 2 >= members - stopped/,
    replace: 'true',
    caught: /Splits heal/,
  },
  'a view that is passed over': {
    file: 'authority/feeds.ts',
    find: /if \(this\.seesWhole\(follower\.player\)\)/,
    replace: 'if (true)',
    caught: /Secrets stay secret/,
  },
  'a random sequence that starts again at each host': {
    file: 'runtime/hosting.ts',
    find: /const stoppedAt = record\.now;/,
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
