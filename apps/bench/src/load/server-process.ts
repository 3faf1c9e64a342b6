// Runs the server that the first argument names, and measures itself on the parent's request.
import { subscribe } from 'node:diagnostics_channel';
import { registerHooks } from 'node:module';
import type { Socket } from 'node:net';
import { createHistogram } from 'node:perf_hooks';
import { TICK_RATE } from './arena-game.ts';
import { SERVERS, type ServerName } from './servers.ts';

/** What a server has used since it started. The tick delay is since the previous reading. */
export interface Usage {
  cpuMs: number;
  bytesSent: number;
  p99TickDelayMs: number;
}

/** What the parent can ask for. */
export type Meters = typeof meters;

const lastTickAt = new WeakMap<object, number>();
const tickDelaysUs = createHistogram();
const sockets = new Set<Socket>();

/** A tick's delay is the time since the room's previous tick, less one period. */
function onTick(room: object): void {
  const now = performance.now();
  const previous = lastTickAt.get(room);
  lastTickAt.set(room, now);
  if (previous) tickDelaysUs.record(Math.max(1, Math.round((now - previous - 1000 / TICK_RATE) * 1000)));
}

subscribe('net.server.socket', (message) => {
  const { socket } = message as { socket: Socket };
  sockets.add(socket);
  socket.on('close', () => sockets.delete(socket));
});

// Colyseus starts PM2's monitoring if it can find it, as it can in this workspace. That would be charged to Colyseus.
registerHooks({
  resolve(specifier, context, next) {
    if (specifier === '@pm2/io') throw new Error('Left out of the benchmark.');
    return next(specifier, context);
  },
});

const url = await SERVERS[process.argv[2] as ServerName](onTick);

const meters = {
  url: (): string => url,
  usage(): Usage {
    const { user, system } = process.cpuUsage();
    const p99TickDelayMs = tickDelaysUs.percentile(99) / 1000;
    tickDelaysUs.reset();
    const bytesSent = [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, 0);
    return { cpuMs: (user + system) / 1000, bytesSent, p99TickDelayMs };
  },
  /** The heap and what it holds outside itself, after a full collection. */
  memoryBytes(): number {
    // Twice, since the first only schedules the freeing of buffers.
    for (let pass = 0; pass < 2; pass++) (globalThis.gc as () => void)();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
};

process.on('message', (name: keyof Meters) => process.send?.(meters[name]()));
process.on('disconnect', () => process.exit());
process.send?.('listening');
