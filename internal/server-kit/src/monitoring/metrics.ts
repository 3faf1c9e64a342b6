import type { HostingStats } from './stats.ts';

/** The figures that a server may have. Those that it lacks are left out. */
export interface Figures extends HostingStats {
  rooms: number;
  connections: number;
  messagesReceived?: number;
  bytesReceived?: number;
  messagesSent?: number;
  bytesSent?: number;
  refusals: Readonly<Record<string, number>>;
}

const PLAIN: readonly [name: string, figure: Exclude<keyof Figures, 'refusals' | 'ticks'>, help: string][] = [
  ['rooms', 'rooms', 'Open rooms.'],
  ['connections', 'connections', 'Open WebSockets.'],
  ['received_messages_total', 'messagesReceived', 'Messages from clients.'],
  ['received_bytes_total', 'bytesReceived', 'Bytes of messages from clients.'],
  ['sent_messages_total', 'messagesSent', 'Messages to clients.'],
  ['sent_bytes_total', 'bytesSent', 'Bytes of frames to clients.'],
  ['checkpoints_total', 'checkpoints', 'Writes of a match that worked.'],
  ['failed_checkpoints_total', 'failedCheckpoints', 'Writes of a match that failed.'],
  ['store_errors_total', 'storeErrors', 'Calls to the store that failed.'],
  ['lost_leases_total', 'lostLeases', 'Rooms that another process took over.'],
  ['game_errors_total', 'gameErrors', 'Exceptions in game code.'],
  ['rooms_set_aside_total', 'roomsSetAside', 'Rooms whose game code hung or crashed.'],
  ['pending_effects', 'pendingEffects', 'Effects of open rooms that have yet to succeed.'],
  ['failed_effects_total', 'failedEffects', 'Attempts at an effect that failed.'],
];

/** A server's figures in Prometheus's text format. It may be joined to another registry's text. */
export function formatMetrics(figures: Figures): string {
  const lines: string[] = [];
  const add = (name: string, type: string, help: string, samples: [suffix: string, value: number][]): void => {
    lines.push(`# HELP baton_${name} ${help}`, `# TYPE baton_${name} ${type}`);
    for (const [suffix, value] of samples) lines.push(`baton_${name}${suffix} ${value}`);
  };
  for (const [name, figure, help] of PLAIN) {
    const value = figures[figure];
    if (value !== undefined) add(name, name.endsWith('_total') ? 'counter' : 'gauge', help, [['', value]]);
  }
  const refusals = Object.entries(figures.refusals);
  add(
    'refusals_total',
    'counter',
    'Error codes sent to clients.',
    refusals.map(([code, count]) => [`{code="${escapeLabel(code)}"}`, count]),
  );
  const { count, totalMs, buckets } = figures.ticks;
  add('tick_seconds', 'histogram', 'Time taken by a tick and its frame.', [
    ...buckets.map((bucket): [string, number] => [`_bucket{le="${bucket.maxMs / 1000}"}`, bucket.count]),
    ['_bucket{le="+Inf"}', count],
    ['_sum', totalMs / 1000],
    ['_count', count],
  ]);
  return `${lines.join('\n')}\n`;
}

/** An `authenticate` hook chooses its own codes. */
function escapeLabel(text: string): string {
  return text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n');
}
