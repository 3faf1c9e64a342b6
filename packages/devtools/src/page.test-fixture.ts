import { defineGame, GameRuntime, sessionResumeToken } from '@batonkit/core';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { mountDevtools } from './index.ts';

const game = defineGame({
  setup: () => ({ said: {} as Record<string, string>, spin: 0, kinds: new Map([[1n, new Set([new Date(0)])]]) }),
  tickRate: 10,
  tick(state, { random }) {
    state.spin = random.next();
  },
  actions: {
    say: {
      apply(state, { reject }, text) {
        if (!text) reject('<i id="leak">Say something</i>');
        state.said[String(text)] = String(text);
        return text;
      },
    },
  },
});

const query = new URLSearchParams(location.search);
const transport = new WebSocketTransport({ url: String(query.get('relay')), roomId: String(query.get('room')) });
const options = { resumeToken: sessionResumeToken('room'), metadata: { name: query.get('name') }, hostTimeout: 1 };
const runtime = new GameRuntime(game, transport, options);
query.set('name', 'Guest');
const plainSubmit = runtime.submitAction;
const unmount = mountDevtools(runtime, { inviteUrl: `?${query}` });
Object.assign(window, { runtime, mountDevtools, unmount, plainSubmit });
