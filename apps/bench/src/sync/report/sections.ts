import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import type { Budget } from '../../size/bundle.ts';
import { type Comparison, ENDURANCE_TICKS, type Figures, type Scenarios } from '../run.ts';
import type { ViewCost } from '../scenarios/views.ts';
import { workloadNamed } from '../workloads/index.ts';
import { against, figure, table } from './markdown.ts';
import { TARGETS } from './targets.ts';

/** Each measure, and its name in a heading. */
export const MEASURES: [keyof Figures, string][] = [
  ['bytes', 'Bytes per tick'],
  ['hostMicros', 'Host CPU'],
  ['clientMicros', 'Client CPU'],
  ['snapshotBytes', 'Snapshot'],
];

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

/** What the figures were measured on. */
export function machine(): string {
  const hardware = `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${hardware}, ${process.platform}, Node ${process.versions.node}, at a load average of ${loadavg()[1].toFixed(1)}.`;
}

/** The tables that set Baton beside the others, by the name of their place in the page. */
export function comparisonSections(comparisons: readonly Comparison[]): Record<string, string> {
  const ratios = comparisons.map(({ workload, baton, colyseus }) => [
    workload,
    ...MEASURES.map(([measure]) => {
      const ratio = baton[measure] / colyseus[measure];
      const target = TARGETS[workload]?.[measure];
      return target === undefined && ratio > 1 ? `**${ratio.toFixed(2)}**` : against(ratio, target);
    }),
  ]);
  const absolute = comparisons.map(({ workload, baton, colyseus, martini, json }) => [
    workload,
    ...[baton, colyseus, martini, json].map((each) =>
      [each.bytes, each.hostMicros, each.clientMicros].map(figure).join(' / '),
    ),
    [baton, colyseus, json].map((each) => figure(each.snapshotBytes)).join(' / '),
  ]);
  const exact = comparisons.flatMap(({ workload, exact }) =>
    exact ? [[workload, figure(exact.baton), figure(exact.colyseus), against(exact.baton / exact.colyseus, 1)]] : [],
  );
  return {
    workloads: table(
      ['Workload', 'State'],
      comparisons.map(({ workload }) => [workload, workloadNamed(workload).about]),
    ),
    ratios: table(['Baton ÷ Colyseus', ...MEASURES.map(([, name]) => name)], ratios),
    absolute: table(
      ['Workload', 'Baton', 'Colyseus', 'martini-kit', 'JSON', 'Snapshot bytes: Baton / Colyseus / JSON'],
      absolute,
    ),
    exact: table(['Bytes per tick', 'Baton, no precision', 'Colyseus, float64', 'Ratio'], exact),
  };
}

/** The tables about Baton alone. */
export function scenarioSections(found: Scenarios): Record<string, string> {
  const { fanOut, lateJoin, idle, rollback, views, endurance } = found;
  const [one] = fanOut;
  const growth = (small: number, large: number): string => `${(large / small).toFixed(1)}×`;
  return {
    clients: table(
      ['Clients', 'Host µs per tick of arena', 'For each further client'],
      fanOut.map(({ clients, hostMicros }) => [
        `${clients}`,
        figure(hostMicros),
        clients > 1 ? figure((hostMicros - one.hostMicros) / (clients - 1)) : '',
      ]),
    ),
    traffic: table(
      ['Traffic of one client', 'Bytes'],
      [
        ['idle, received each second', against(idle.down, 100, figure(idle.down))],
        ['idle, sent each second', against(idle.up, 100, figure(idle.up))],
        ['received on joining two others, besides the snapshot (handshakes and roster)', figure(found.emptyJoinBytes)],
        ['received in 10 s of arena', figure(lateJoin.without)],
        ['the same while a third player joins (a handshake and a seat more)', figure(lateJoin.with)],
      ],
    ),
    tenfold: table(
      ['Ten times the size', 'Host CPU', 'Client CPU', 'Heap', 'Heap of host and client at that size'],
      found.tenfold.map(({ workload, sizes: [small, large] }) => [
        workload,
        against(large.hostMicros / small.hostMicros, 12, growth(small.hostMicros, large.hostMicros)),
        growth(small.clientMicros, large.clientMicros),
        growth(small.heapBytes, large.heapBytes),
        megabytes(large.heapBytes),
      ]),
    ),
    endurance: `Over ${figure(ENDURANCE_TICKS)} ticks in which no key or string repeats, the heap of a process that holds a host and a client was, after each fifth: ${endurance.map(megabytes).join(', ')}.`,
    actions: table(
      ['State', 'Applied a second', 'Rejected and undone a second'],
      found.actions.map(({ entities, tracked, applied, undone }) => [
        `${figure(entities)} entities${tracked ? ', with `sync.tracked`' : ''}`,
        figure(applied),
        figure(undone),
      ]),
    ),
    rollback: table(
      [`${figure(rollback.ticks)} ticks of arena`, 'µs', 'Rollback ÷ this'],
      [
        ['rolled back and run again on a client', figure(rollback.rollbackMicros), ''],
        [
          'run forward: the tick function alone',
          figure(rollback.stepsMicros),
          against(rollback.rollbackMicros / rollback.stepsMicros, 3),
        ],
        [
          'run forward on a host, with encoding',
          figure(rollback.hostMicros),
          against(rollback.rollbackMicros / rollback.hostMicros, 3),
        ],
      ],
    ),
    views: views.map(viewTable).join('\n\n'),
    drawing: table(
      ['Of 1,000 entities', 'The call: µs / kB of garbage', 'Recording: the same', 'Both ÷ `structuredClone`'],
      found.drawing.map(({ moving, predict, draw, record, clone }) => [
        `${figure(moving)} move${predict ? ', with `predict`' : ''}`,
        ...[draw, record].map(
          ({ micros, garbageBytes }) => `${Math.round(micros)} / ${Math.round(garbageBytes / 1000)}`,
        ),
        ((draw.micros + record.micros) / clone.micros).toFixed(2),
      ]),
    ),
    memory: table(
      ['Bytes a value', 'Values', 'The state itself', 'The shadow'],
      found.memory.map(({ workload, values, stateBytes, shadowBytes }) => [
        workload,
        figure(values),
        figure(stateBytes),
        against(shadowBytes, 40, figure(shadowBytes)),
      ]),
    ),
  };
}

function viewTable(found: Scenarios['views'][number], index: number): string {
  const { players, entities, share, noView, colyseusNoView } = found;
  const row = (name: string, cost: ViewCost, plain: ViewCost, target?: number): string[] => [
    name,
    figure(cost.bytesEach),
    figure((cost.totalMicros * 30) / 1000),
    figure((cost.libraryMicros * 30) / 1000),
    against(cost.libraryMicros / plain.libraryMicros, target),
  ];
  const target = index ? undefined : 2.5;
  return table(
    [
      `${players} views of ${share * 100}% of ${figure(entities)}`,
      'Bytes a tick, each',
      'Host ms a second',
      'Less choosing',
      'That ÷ no view',
    ],
    [
      row('Baton, no view', noView, noView),
      row('Baton, a view that scans', found.scanning, noView, target),
      row('Baton, a view with `nearby`', found.indexed, noView, target),
      row('Colyseus, no view', colyseusNoView, colyseusNoView),
      row('Colyseus, StateView', found.colyseus, colyseusNoView),
    ],
  );
}

/** The table of bundle sizes. */
export function sizeSection(bundles: readonly (Budget & { bytes: number })[]): string {
  const sizes = bundles.map(({ name, bytes, targetBytes }) => [
    name,
    against(bytes / 1000, targetBytes / 1000, figure(bytes / 1000)),
  ]);
  return table(['Imports', 'kB, minified and gzipped'], sizes);
}
