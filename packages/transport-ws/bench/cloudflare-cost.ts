// Prints the table of costs in docs/cloudflare.md. Run it with `node --conditions=baton-source`.
// Messages and saves are counted on the Node server, which shares its rooms and protocol with the Cloudflare one.
import { setTimeout as sleep } from 'node:timers/promises';
import { defineGame, GameRuntime } from '@batonkit/core';
import { WebSocketTransport } from '../src/index.ts';
import { createServer, type MatchStore } from '../src/server.ts';

const DOLLARS = { request: 0.15e-6, gigabyteSecond: 12.5e-6, rowWritten: 1e-6 };
const MESSAGES_PER_REQUEST = 20;
const GIGABYTES_PER_OBJECT = 0.128;
/** One every 30 s. Each is a request, and writes the room's notes and its next alarm. */
const ALARMS_AN_HOUR = 120;
const ROWS_PER_ALARM = 2;
/** An assumption, and the one in Cloudflare's own example. Only Cloudflare can measure it. */
const SECONDS_PER_EVENT = 0.01;
const MEASURED_SECONDS = 30;

const actions = { move: (state: { moves: number }) => void state.moves++ };
const turnBased = defineGame({ setup: () => ({ moves: 0 }), actions });
const realTime = defineGame({
  setup: () => ({ moves: 0, x: {} as Record<string, number> }),
  tickRate: 30,
  tick(state, { inputs }) {
    for (const [id, input] of Object.entries(inputs)) state.x[id] = (state.x[id] ?? 0) + Number(input ?? 0);
  },
  actions,
});

const ROOMS = [
  { name: 'Relay, one player waiting', isDedicated: false, isBusy: false, players: 1 },
  { name: 'Relay, quiet', isDedicated: false, isBusy: false, players: 4 },
  { name: 'Relay, busy', isDedicated: false, isBusy: true, players: 8 },
  { name: 'Dedicated, quiet', isDedicated: true, isBusy: false, players: 4 },
  { name: 'Dedicated, busy', isDedicated: true, isBusy: true, players: 8 },
];

async function measure({ name, isDedicated, isBusy, players }: (typeof ROOMS)[number]): Promise<string> {
  const game = (isBusy ? realTime : turnBased) as typeof realTime;
  let saves = 0;
  const store: MatchStore = { load: async () => undefined, save: async () => void saves++, delete: async () => {} };
  // Cloudflare answers keep-alives for nothing, so both ends leave them out.
  const silenceTimeoutMs = 3_600_000;
  const hosting = isDedicated ? { game, store, confirmWhenStored: !isBusy } : {};
  const server = await createServer({ silenceTimeoutMs, ...hosting });
  const runtimes: GameRuntime[] = [];
  for (let count = 0; count < players; count++) {
    const transport = new WebSocketTransport({ url: server.url, roomId: 'room', silenceTimeoutMs });
    runtimes.push(new GameRuntime(game, transport) as GameRuntime);
    await runtimes[count].ready;
  }
  await sleep(5000);
  const steer = () => {
    for (const runtime of runtimes) runtime.setInput(Math.random());
  };
  const move = () => players > 1 && runtimes.at(-1)?.submitAction('move');
  const timer = isBusy ? setInterval(steer, 1000 / 30) : setInterval(move, 9500);
  const [messagesBefore, savesBefore] = [server.getStats().messagesReceived, saves];
  await sleep(MEASURED_SECONDS * 1000);
  const hourly = (count: number): number => (count * 3600) / MEASURED_SECONDS;
  const messages = hourly(server.getStats().messagesReceived - messagesBefore);
  const rows = hourly(saves - savesBefore) + ALARMS_AN_HOUR * ROWS_PER_ALARM;
  clearInterval(timer);
  for (const runtime of runtimes) runtime.destroy();
  await server.close();

  const requests = messages / MESSAGES_PER_REQUEST + ALARMS_AN_HOUR;
  const awakeSeconds = isDedicated ? 3600 : Math.min(3600, (messages + ALARMS_AN_HOUR) * SECONDS_PER_EVENT);
  const duration = awakeSeconds * GIGABYTES_PER_OBJECT;
  const dollars = requests * DOLLARS.request + duration * DOLLARS.gigabyteSecond + rows * DOLLARS.rowWritten;
  const round = (figure: number): string => Number(figure.toPrecision(2)).toLocaleString('en');
  return `| ${[name, ...[messages / 3600, requests, duration, rows].map(round), `$${dollars.toPrecision(2)}`].join(' | ')} |`;
}

console.log('| Room | Messages in a second | Requests | GB-s | Rows written | Cost an hour |');
console.log((await Promise.all(ROOMS.map(measure))).join('\n'));
