// Runs a range of simulator seeds on worker threads, or replays one with its whole log.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { runSeed } from './games.ts';
import { measureSteadiness } from './measurements.ts';

const USAGE = `Usage: npm run soak -- [--from 0] [--count 30000] [--workers N]
       npm run soak -- --seed N     replays one seed, and prints all that happens in it`;
const SEEDS_PER_BATCH = 50;
const PROGRESS_EVERY = 2000;

type Job = { from: number; to: number } | { hourOn: 'relay' | 'mesh' };

/** What some jobs came to: a line for each failure, and how many episodes there were, and needed each exception. */
interface Tally {
  failures: string[];
  counts: Record<string, number>;
}

function add(counts: Tally['counts'], more: object): void {
  for (const [name, count] of Object.entries(more)) counts[name] = (counts[name] ?? 0) + count;
}

async function runJob(job: Job): Promise<Tally> {
  if ('hourOn' in job) {
    const { hostChanges } = await measureSteadiness(job.hourOn, 60);
    const failure = `An hour at 5% loss and 200 ms of jitter changed the host of a ${job.hourOn}.`;
    return { failures: hostChanges ? [failure] : [], counts: {} };
  }
  const tally: Tally = { failures: [], counts: {} };
  for (let seed = job.from; seed < job.to; seed++) {
    await runSeed(seed).then(
      ({ episodes, exceptions }) => add(tally.counts, { episodes, ...exceptions }),
      (error: Error) => tally.failures.push(error.message.split('\n')[0]),
    );
  }
  return tally;
}

function readArguments(): { from: number; count: number; workers: number; seed?: number } {
  const text = { type: 'string' } as const;
  try {
    const { values } = parseArgs({
      args: process.argv.slice(2).filter((argument) => argument !== '--'),
      options: { from: text, count: text, workers: text, seed: text },
    });
    const given = Object.entries(values).map(([name, value]) => [name, Number(value)] as const);
    const bad = given.find(([name, value]) => !Number.isInteger(value) || value < (name === 'workers' ? 1 : 0));
    if (bad) throw new Error(`--${bad[0]} must be a whole number.`);
    return { from: 0, count: 30_000, workers: availableParallelism(), ...Object.fromEntries(given) };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

async function soak(from: number, count: number, workerCount: number): Promise<number> {
  const jobs: Job[] = [{ hourOn: 'relay' }, { hourOn: 'mesh' }];
  for (let first = from; first < from + count; first += SEEDS_PER_BATCH) {
    jobs.push({ from: first, to: Math.min(first + SEEDS_PER_BATCH, from + count) });
  }
  const totals: Tally['counts'] = {};
  let done = 0;
  let failed = 0;
  const report = (): void =>
    console.log(`${done} of ${count} seeds, ${failed} failed, ${Math.round(process.uptime())} s`);
  const work = async (): Promise<void> => {
    const worker = new Worker(import.meta.filename, { resourceLimits: { maxYoungGenerationSizeMb: 192 } });
    for (let job = jobs.shift(); job; job = jobs.shift()) {
      worker.postMessage(job);
      const { failures, counts } = await new Promise<Tally>((resolve) => worker.once('message', resolve));
      for (const line of failures) console.log(line);
      failed += failures.length;
      add(totals, counts);
      if ('hourOn' in job) continue;
      done += job.to - job.from;
      if (done % PROGRESS_EVERY === 0 && done < count) report();
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: workerCount }, work));
  report();
  const { episodes, ...exceptions } = totals;
  console.log(`Of ${episodes} episodes, those that needed each exception:`, exceptions);
  if (failed) console.log('Replay one with: npm run soak -- --seed N');
  return failed;
}

async function replay(seed: number): Promise<number> {
  try {
    await runSeed(seed, console.log);
    console.log(`Seed ${seed} keeps every promise.`);
    return 0;
  } catch (error) {
    const { message, cause } = error as Error;
    console.log(message.split('\n')[0], cause ?? '');
    return 1;
  }
}

if (isMainThread) {
  const { from, count, workers, seed } = readArguments();
  process.exitCode = (await (seed === undefined ? soak(from, count, workers) : replay(seed))) ? 1 : 0;
} else {
  // Planned failures make many errors, and only a replay prints a stack.
  Error.stackTraceLimit = 0;
  parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await runJob(job)));
}
