import { defineGame } from '@batonkit/core';
import { assertSame } from '../contenders/contender.ts';
import { cpuMicros, median } from '../cpu.ts';
import { Room } from '../room.ts';
import { keyed } from '../workloads/workload.ts';

/** How many actions arrive between two frames. */
const ACTIONS_PER_FRAME = 200;

/** Actions a second of host CPU: decoding, running, undoing or publishing, and answering. */
export interface ActionRates {
  entities: number;
  tracked: boolean;
  applied: number;
  undone: number;
}

/** A client's actions, each of which changes one of `entities`. */
export async function actionRates(entities: number, tracked: boolean): Promise<ActionRates> {
  const game = defineGame({
    setup: () => ({ units: keyed(entities, 'u', (i) => ({ hits: 0, x: i, y: -i, items: ['sword'] })) }),
    actions: {
      hit: {
        apply(state, context, input: { id: string; fail: boolean }) {
          const unit = state.units[input.id];
          unit.hits++;
          unit.items.push('scar');
          unit.items.shift();
          if (input.fail) context.reject('Missed');
        },
      },
    },
    tick() {},
    sync: { tracked: tracked ? ['units'] : undefined },
  });
  const room = await new Room(game, { limits: { actionsPerSecond: 1e9, actionBurst: 1e9 } }).join(2);
  const { runtime } = room.members[1];
  let next = 0;

  const rate = async (fail: boolean): Promise<number> => {
    const results = Array.from({ length: ACTIONS_PER_FRAME }, () =>
      runtime.submitAction('hit', { id: `u${next++ % entities}`, fail }),
    );
    const start = cpuMicros();
    room.advanceHost();
    const micros = cpuMicros() - start;
    room.advanceClients();
    room.advance(2);
    if ((await Promise.all(results)).some((result) => result.ok === fail))
      throw new Error('An action had the wrong result.');
    return (ACTIONS_PER_FRAME / micros) * 1e6;
  };

  const applied: number[] = [];
  const undone: number[] = [];
  for (let round = 0; round < 40; round++) {
    applied.push(await rate(false));
    undone.push(await rate(true));
  }
  assertSame(runtime.getState(), room.host.runtime.getState(), 0);
  room.close();
  return { entities, tracked, applied: median(applied), undone: median(undone) };
}
