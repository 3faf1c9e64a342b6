import { baton, emptyJoinBytes, playWithDepartures } from './contenders/baton.ts';
import { colyseus } from './contenders/colyseus.ts';
import type { Session, Variant } from './contenders/contender.ts';
import { json } from './contenders/json.ts';
import { martini } from './contenders/martini.ts';
import { type Cost, cpuMicros, measure } from './cpu.ts';
import { actionRates } from './scenarios/actions.ts';
import { drawing } from './scenarios/drawing.ts';
import { memory } from './scenarios/memory.ts';
import { idle, rollback } from './scenarios/netcode.ts';
import { endurance, fanOut, lateJoin, tenfold } from './scenarios/scaling.ts';
import { views } from './scenarios/views.ts';
import { WORKLOADS, workloadNamed } from './workloads/index.ts';

// One contender's process. Each has its own, so that none spoils the compiler's view of the steps for another.

const CONTENDERS = { baton, colyseus, martini, json };

/** Bytes are the mean over this many first ticks. The slow contenders, whose bytes hardly vary, may stop early. */
const BYTE_TICKS = 600;
/** For each workload. Compiling counts as CPU time, so it has to be over before measuring starts. */
const WARM_UP_MICROS = 200_000;
const SLOW_BUDGET_MICROS = 150_000;

export type ContenderName = keyof typeof CONTENDERS;

const name = process.argv[2] as ContenderName;
const isSlow = name === 'json' || name === 'martini';
let session: Session;

/** Runs the session's first `ticks`, and gives the mean bytes of one. */
function run(ticks: number, budgetMicros: number): number {
  let bytes = 0;
  let done = 0;
  for (const end = cpuMicros() + budgetMicros; done < ticks && (done < 3 || cpuMicros() < end); done++) {
    bytes += session.host();
    session.client();
  }
  return bytes / done;
}

const commands = {
  /** Shows the compiler many shapes of state first, as a real game would. */
  async warmUp(): Promise<void> {
    if (name === 'baton') await playWithDepartures();
    for (const workload of WORKLOADS.filter((each) => each.name !== 'untracked')) {
      session = await CONTENDERS[name](workload, { scale: 1, exact: false });
      run(Infinity, isSlow ? WARM_UP_MICROS / 4 : WARM_UP_MICROS);
      session.close?.();
    }
  },

  /** Starts a workload, and gives its bytes a tick. */
  async open(workload: string, variant: Variant): Promise<number> {
    session = await CONTENDERS[name](workloadNamed(workload), variant);
    return run(BYTE_TICKS, isSlow ? SLOW_BUDGET_MICROS : Infinity);
  },

  measure: (budgetMs: number): Cost => measure(session.host, session.client, budgetMs),

  /** Checks that the client equals the host, and gives the bytes of a snapshot. */
  async close(): Promise<number> {
    session.verify();
    const bytes = await session.snapshotBytes();
    session.close?.();
    return bytes;
  },

  actionRates,
  drawing,
  emptyJoinBytes,
  endurance,
  fanOut,
  idle,
  lateJoin,
  memory,
  rollback,
  tenfold,
  views,
};

/** What a worker can be asked to do. */
export type Commands = typeof commands;

// An error ends the process, which the parent notices.
process.on('message', async ([command, args]: [keyof Commands, unknown[]]) => {
  process.send?.([await Reflect.apply(commands[command], undefined, args)]);
});
