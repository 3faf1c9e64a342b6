// A Worker with one server for each thing under test, each on its own path and binding.
import { BatonError, defineGame } from '@batonkit/core';
import { DEFAULT_LIMITS, decodeValue, encodeValue } from '@batonkit/core/internal';
import { createWorker } from '../../cloudflare.ts';
import { game } from '../game.ts';
import { rules } from './games.ts';

function authenticate({ token, address, headers }) {
  if (token === 'banned') throw new BatonError('banned', 'Come back next year.');
  if (token === 'slow') return new Promise(() => {});
  return (
    token === 'good' || (token?.startsWith('user:') && { account: token.slice(5), address, cookie: headers.cookie })
  );
}

/** Tells the test, which may fail the effect or keep it waiting. */
async function tell(env, report) {
  const response = await env.TEST.fetch('http://test/', { method: 'POST', body: JSON.stringify(report) });
  if (!response.ok) throw new Error('The test failed this effect.');
}

const hosted = (env) => ({
  game: defineGame({ ...rules, version: env.GAME_VERSION }),
  effects: { pay: (payload, info) => tell(env, { payload, ...info }) },
  onMatchEnd: (outcome, info) => tell(env, { outcome, ...info }),
});

const OPTIONS = {
  relay: () => ({}),
  guarded: () => ({ authenticate, allowedOrigins: ['https://good.example'] }),
  impatient: () => ({ authenticate, limits: { handshakeTimeoutMs: 200 } }),
  small: () => ({ limits: { maxRooms: 2, maxRoomSize: 2, maxConnectionsPerAddress: 2, maxPayloadBytes: 1024 } }),
  hasty: () => ({ limits: { connectsPerSecond: 0.2 } }),
  metered: () => ({ limits: { messagesPerSecond: 100, maxBufferedBytes: 100_000 } }),
  strict: () => ({ silenceTimeoutMs: 2400 }),
  ticking: () => ({ game, checkpointMs: 200 }),
  turns: (env) => ({ ...hosted(env), silenceTimeoutMs: 6000 }),
  brief: (env) => ({ ...hosted(env), ttlMs: 1 }),
  mail: (env) => ({
    ...hosted(env),
    authenticate,
    seatKey: ({ account }) => account,
    runtime: { reconnectGraceMs: Infinity },
  }),
};

const servers = Object.fromEntries(
  Object.entries(OPTIONS).map(([binding, options]) => [binding, createWorker((env) => ({ binding, ...options(env) }))]),
);

const LIMITS = { ...DEFAULT_LIMITS, maxBytes: 1e7 };
const reply = (value) => new Response(encodeValue(value, LIMITS, 'reply'));

/** Lets a test look into an object, break it, or reset it as Cloudflare may at any moment. */
const inspectable = ({ Room }) =>
  class extends Room {
    constructor(state, env) {
      super(state, env);
      this.state = state;
      this.life = crypto.randomUUID();
    }

    async fetch(request) {
      const { pathname } = new URL(request.url);
      const { storage } = this.state;
      if (pathname === '/reset') this.state.abort();
      if (pathname === '/ring') await storage.setAlarm(Date.now());
      if (pathname === '/break') this.isBroken = true;
      if (pathname === '/mend') this.isBroken = false;
      if (pathname === '/put') await storage.put(decodeValue(new Uint8Array(await request.arrayBuffer()), LIMITS));
      if (['/look', '/break', '/mend', '/put', '/ring'].includes(pathname)) {
        return reply({
          life: this.life,
          stored: Object.fromEntries(await storage.list()),
          alarm: await storage.getAlarm(),
        });
      }
      if (this.isBroken) throw new Error('The test broke this object.');
      return super.fetch(request);
    }
  };

export const { relay, guarded, impatient, small, hasty, metered, strict, ticking, turns, brief, mail } =
  Object.fromEntries(Object.entries(servers).map(([binding, server]) => [binding, inspectable(server)]));

async function useRooms(rooms, [how, roomId, options, method, ...args]) {
  const handle = await rooms[how](roomId, options);
  return method ? handle[method](...args) : handle?.roomId;
}

export default {
  async fetch(request, env) {
    const url = new URL(request.url);
    const [, binding, route, command] = url.pathname.split('/');
    if (route === 'object') {
      const stub = env[binding].get(env[binding].idFromName(url.searchParams.get('name')));
      return stub
        .fetch(`http://object/${command}`, { method: 'POST', body: await request.arrayBuffer() })
        .catch(() => reply({}));
    }
    if (route === 'rooms') {
      const call = decodeValue(new Uint8Array(await request.arrayBuffer()), LIMITS);
      return reply(
        await useRooms(servers[binding].rooms(env), call).catch(({ code, message }) => ({ threw: code ?? message })),
      );
    }
    return (servers[binding] ?? createWorker())
      .fetch(request, env)
      .catch(({ message }) => new Response(message, { status: 500 }));
  },
};
