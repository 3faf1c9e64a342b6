import { type ChildProcess, fork } from 'node:child_process';
import { type Cost, medianCost } from './cpu.ts';
import type { Commands, ContenderName } from './worker.ts';

/** One contender on one workload. */
export interface Figures extends Cost {
  bytes: number;
  snapshotBytes: number;
}

/** Every contender on one workload, and the bytes of the two binary ones with no declared precision. */
export type Comparison = Record<ContenderName, Figures> & {
  workload: string;
  exact?: { baton: number; colyseus: number };
};

/** The compiler's luck differs from one process to the next, so the two that are compared get several. */
const PROCESSES: ContenderName[] = ['baton', 'colyseus', 'baton', 'colyseus', 'baton', 'colyseus', 'martini', 'json'];
const ROUNDS = 7;
const ROUND_MS = 35;

/** A worker process. It is idle between calls, so only one process works at a time. */
class Worker {
  readonly name: ContenderName;
  #child: ChildProcess;

  constructor(name: ContenderName) {
    this.name = name;
    const execArgv = [...process.execArgv, '--expose-gc'];
    this.#child = fork(new URL('worker.ts', import.meta.url), [name], {
      execArgv,
      env: { ...process.env, NODE_ENV: 'production' },
    });
  }

  call<Name extends keyof Commands>(
    command: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    return new Promise((resolve, reject) => {
      const onExit = (): void => reject(new Error(`${this.name} failed in ${command}(${args.map(String)}).`));
      this.#child.once('exit', onExit);
      this.#child.once('message', ([result]: [never]) => {
        this.#child.off('exit', onExit);
        resolve(result);
      });
      this.#child.send([command, args]);
    });
  }

  stop(): void {
    this.#child.kill();
  }
}

/** Runs `use` on warmed-up workers, and stops them afterwards. */
async function withWorkers<T>(names: ContenderName[], use: (workers: Worker[]) => Promise<T>): Promise<T> {
  const workers = names.map((name) => new Worker(name));
  try {
    for (const worker of workers) await worker.call('warmUp');
    return await use(workers);
  } finally {
    for (const worker of workers) worker.stop();
  }
}

async function inTurn<T, R>(items: readonly T[], run: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await run(item));
  return results;
}

async function compareOn(workers: Worker[], workload: string): Promise<Comparison> {
  const bytes = await inTurn(workers, (worker) => worker.call('open', workload, { scale: 1, exact: false }));
  await inTurn(workers, (worker) => worker.call('measure', ROUND_MS * 2));
  const rounds: Cost[][] = [];
  while (rounds.length < ROUNDS) rounds.push(await inTurn(workers, (worker) => worker.call('measure', ROUND_MS)));
  const snapshots = await inTurn(workers, (worker) => worker.call('close'));
  const figuresOf = (name: ContenderName): Figures => {
    const first = PROCESSES.indexOf(name);
    const costs = rounds.flatMap((round) => round.filter((_, i) => PROCESSES[i] === name));
    return { ...medianCost(costs), bytes: bytes[first], snapshotBytes: snapshots[first] };
  };
  return {
    workload,
    baton: figuresOf('baton'),
    colyseus: figuresOf('colyseus'),
    martini: figuresOf('martini'),
    json: figuresOf('json'),
  };
}

/** Measures every contender on each workload, taking turns. `exact` names those to run with no precision too. */
export function compare(
  workloads: readonly string[],
  exact: readonly string[],
  log: (text: string) => void,
): Promise<Comparison[]> {
  return withWorkers(PROCESSES, async (workers) => {
    const comparisons = await inTurn(workloads, (workload) => {
      log(workload);
      return compareOn(workers, workload);
    });
    for (const comparison of comparisons.filter(({ workload }) => exact.includes(workload))) {
      const [baton, colyseus] = await inTurn(workers.slice(0, 2), async (worker) => {
        const bytes = await worker.call('open', comparison.workload, { scale: 1, exact: true });
        await worker.call('close');
        return bytes;
      });
      comparison.exact = { baton, colyseus };
    }
    return comparisons;
  });
}

/** The ticks of the run that shows the heap to stay flat. */
export const ENDURANCE_TICKS = 1_000_000;

/** What `runScenarios` found. */
export type Scenarios = Awaited<ReturnType<typeof runScenarios>>;

/** Measures what only Baton is asked. */
export async function runScenarios(workloads: readonly string[], log: (text: string) => void) {
  log('endurance');
  // In a process that has nothing else on its heap.
  const fresh = new Worker('baton');
  const endurance = await fresh.call('endurance', ENDURANCE_TICKS).finally(() => fresh.stop());
  return withWorkers(['baton'], async ([worker]) => {
    const call: Worker['call'] = (command, ...args) => {
      log([command, ...args].join(' '));
      return worker.call(command, ...args);
    };
    const states = [
      [10, false],
      [10_000, true],
      [10_000, false],
    ] as const;
    return {
      endurance,
      fanOut: await call('fanOut'),
      emptyJoinBytes: await call('emptyJoinBytes'),
      lateJoin: await call('lateJoin'),
      idle: await call('idle'),
      rollback: await call('rollback'),
      views: [await call('views', 16, 1000, 0.1), await call('views', 50, 2000, 0.05)],
      drawing: await inTurn(
        [
          [1000, false],
          [10, false],
          [1000, true],
          [10, true],
        ] as const,
        (each) => call('drawing', each[0], each[1]),
      ),
      memory: await inTurn(['swarm', 'sparse', 'churn', 'orbits', 'tiles'], (name) => call('memory', name)),
      actions: await inTurn(states, ([entities, tracked]) => call('actionRates', entities, tracked)),
      tenfold: await inTurn(workloads, async (workload) => ({ workload, sizes: await call('tenfold', workload) })),
    };
  });
}
