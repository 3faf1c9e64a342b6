import { availableParallelism, cpus } from 'node:os';
import { ROOM_SIZE, TICK_RATE } from './arena-game.ts';
import { type ChurnFigures, type LoadFigures, type Plan, WINDOWS } from './measure.ts';
import type { ServerName } from './servers.ts';

const PLANNED_PLAYERS = 100_000;
/** The share of a core that a deployment should plan to use, leaving the rest for joins, collections and peaks. */
const PLANNED_UTILISATION = 0.5;
/** Ours, what it is held against, and the most CPU per room that it may take, as a share of the other's. */
const TARGETS: [ServerName, ServerName, number][] = [
  ['ws dedicated', 'native Colyseus room', 0.8],
  ['Colyseus game room', 'native Colyseus room', 1],
  ['ws relay', 'bare ws forwarder', 1.25],
];

/** One run's figures. Each server's loads are the usual one, then the heavy one. */
export interface Results {
  plan: Plan;
  loads: Map<ServerName, LoadFigures[]>;
  /** For each of ours, the figures of the server that ran beside it. */
  rivals: Map<ServerName, LoadFigures[]>;
}

/** The figures as Markdown. */
export function formatReport(results: Results): string {
  const sections = [method(results.plan), loadTable(results), targetTable(results), planTable(results)];
  return sections.filter(Boolean).join('\n\n');
}

/** A page with the figures of one section, `load` or `churn`, replaced. Throws if it has no place for them. */
export function replaceReport(page: string, section: string, report: string): string {
  const [startMark, endMark] = [`<!-- bench:${section} -->`, `<!-- /bench:${section} -->`];
  const [start, end] = [page.indexOf(startMark), page.indexOf(endMark)];
  if (start < 0 || end < start) throw new Error(`The page needs ${startMark} and then ${endMark}.`);
  return `${page.slice(0, start)}${startMark}\n${report}\n${page.slice(end)}`;
}

function method({ inputsPerSecond, windowMs, warmUpMs }: Plan): string {
  return [
    `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${process.platform}, Node ${process.versions.node}.`,
    `Each player changes input ${inputsPerSecond} times a second. Timings are the median of ${WINDOWS} windows of ${windowMs / 1000} s, after ${warmUpMs / 1000} s of play.`,
  ].join('\n');
}

function loadTable({ loads }: Results): string {
  const header = [
    'Server',
    'Rooms',
    'CPU per room, ms/s',
    'Rooms per core',
    'p99 tick delay, ms',
    'Memory per room, kB',
    'Sent per room, kB/s',
    `Slowest player's ticks/s, of ${TICK_RATE}`,
  ];
  const rows = [...loads].flatMap(([name, figures]) =>
    figures.map((load) => [
      name,
      number(load.rooms),
      number(load.cpuMsPerRoom, 1),
      number(1000 / load.cpuMsPerRoom),
      number(load.p99TickDelayMs, 1),
      number(load.memoryPerRoomBytes / 1e3),
      number(load.bytesPerRoom / 1e3),
      number(load.ticksPerSecond, 1),
    ]),
  );
  return table(header, rows);
}

function targetTable({ loads, rivals }: Results): string {
  const rows = TARGETS.flatMap(([ours, theirs, target]) => {
    const [own, other] = [loads.get(ours), rivals.get(ours)];
    if (!own || !other) return [];
    const ratios = own.map((load, index) => load.cpuMsPerRoom / other[index].cpuMsPerRoom);
    const cells = ratios.map((ratio) => `${number(ratio, 2)}${ratio <= target ? '' : ' (missed)'}`);
    return [[`${ours} ÷ ${theirs}`, `at most ${target}`, ...cells]];
  });
  return table(['CPU per room', 'Target', 'Usual load', 'Ten times it'], rows);
}

/** What `rooms` rooms left behind on each server, as Markdown. */
export function formatChurn(churn: Map<ServerName, ChurnFigures>, rooms: number): string {
  const rows = [...churn].map(([name, { beforeBytes, afterBytes }]) => [
    name,
    number(beforeBytes / 1e6, 1),
    number(afterBytes / 1e6, 1),
    number((afterBytes - beforeBytes) / rooms),
  ]);
  return table([`${number(rooms)} rooms come and go`, 'Memory before, MB', 'After, MB', 'Bytes left per room'], rows);
}

function planTable({ loads }: Results): string {
  const rooms = PLANNED_PLAYERS / ROOM_SIZE;
  const rows = [...loads].map(([name, [, heavy]]) => [
    name,
    number(Math.ceil((rooms * heavy.cpuMsPerRoom) / 1000 / PLANNED_UTILISATION)),
    number((rooms * heavy.memoryPerRoomBytes) / 1e9, 1),
    number((rooms * heavy.bytesPerRoom * 8) / 1e9, 1),
  ]);
  const subject = `${number(PLANNED_PLAYERS)} players in ${number(rooms)} rooms, from the heavier load`;
  return table(
    [subject, `Cores, each ${PLANNED_UTILISATION * 100}% busy`, 'Memory for rooms, GB', 'Outbound, Gbit/s'],
    rows,
  );
}

function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const rule = header.map((_, index) => (index === 0 ? '---' : '---:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function number(value: number, digits = 0): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}
