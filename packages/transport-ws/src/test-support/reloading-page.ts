import { defineGame, GameRuntime, sessionResumeToken } from '@batonkit/core';
import { WebSocketTransport } from '../index.ts';

// A page with no code of its own for reloads: no `storage` option, and no listener for the page's end.

const game = defineGame({
  setup: () => ({ log: [] as string[] }),
  actions: { note: (state, _player, text: string) => void state.log.push(text) },
});

const query = new URLSearchParams(location.hash.slice(1));
const transport = new WebSocketTransport({ type: 'ws', url: `${query.get('url')}`, roomId: `${query.get('room')}` });
Object.assign(globalThis, { runtime: new GameRuntime(game, transport, { resumeToken: sessionResumeToken('seat') }) });
