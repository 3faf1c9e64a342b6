import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@baton-internal/test-kit';
import { DEFAULT_LIMITS, decodeValue, encodeValue } from '@batonkit/core/internal';
import { build } from 'esbuild';
import { Miniflare, Response } from 'miniflare';
import { subprotocolFor } from '../../protocol.ts';

const BINDINGS = [
  'relay',
  'guarded',
  'impatient',
  'small',
  'hasty',
  'metered',
  'strict',
  'ticking',
  'turns',
  'brief',
  'mail',
];
const LIMITS = { ...DEFAULT_LIMITS, maxBytes: 1e7 };

/** A room id that no other test uses. */
export const newRoomId = () => `room-${Math.random().toString(36).slice(2)}`;

/** Runs worker.ts on workerd, with its objects' storage on disk. */
export async function startWorkerd() {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/worker.ts`],
    conditions: ['baton-source', 'workerd'],
    external: ['node:*', '@redis/client'],
    format: 'esm',
    bundle: true,
    write: false,
  });
  const folder = mkdtempSync(join(tmpdir(), 'baton-workerd-'));
  const port = await freePort();
  const workerd = {
    script: outputFiles[0].text,
    /** What the effects have reported. */
    effects: [],
    /** Says whether an effect succeeds. */
    onEffect: (_report) => true,
    /** What the Worker has written to its console. */
    log: '',
    /** The address of one of the Worker's servers. */
    url: (binding) => `ws://127.0.0.1:${port}/${binding}`,
    /** Replaces the process, as a deploy does: all sockets close, and nothing has a chance to save. */
    deploy: (bindings) => miniflare.setOptions(options(bindings)),
    /** Takes an idle room, or with no id the directory, out of memory, and leaves its sockets open. */
    hibernate: (binding, roomId) =>
      miniflare.unsafeEvictDurableObject('test', binding, { name: nameOf(roomId), webSockets: 'hibernate' }),
    /** Runs one of the test Worker's commands on a room's object, or with no id on the directory. */
    object: (binding, roomId, command = 'look', body = undefined) =>
      post(`${binding}/object/${command}?name=${nameOf(roomId)}`, body),
    /** Runs `rooms[how](roomId, options)`, and then any method of the handle. */
    rooms: (binding, ...call) => post(`${binding}/rooms`, call),
    async stop() {
      await miniflare.dispose();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  const nameOf = (roomId) => (roomId === undefined ? 'directory' : subprotocolFor(roomId));
  async function post(path, value) {
    const init = { method: 'POST', body: encodeValue(value, LIMITS, 'body'), headers: { connection: 'close' } };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, init);
    return decodeValue(new Uint8Array(await response.arrayBuffer()), LIMITS);
  }
  const options = (bindings) => ({
    name: 'test',
    port,
    // Otherwise miniflare fetches Cloudflare's request metadata from the internet.
    cf: false,
    modules: [{ type: 'ESModule', path: 'worker.js', contents: workerd.script }],
    compatibilityDate: '2026-07-01',
    compatibilityFlags: ['nodejs_compat'],
    durableObjects: Object.fromEntries(BINDINGS.map((name) => [name, { className: name, useSQLite: true }])),
    durableObjectsPersist: folder,
    bindings: { GAME_VERSION: 1, ...bindings },
    serviceBindings: {
      async TEST(request) {
        const report = await request.json();
        workerd.effects.push(report);
        return new Response(null, { status: (await workerd.onEffect(report)) ? 200 : 500 });
      },
    },
    handleRuntimeStdio(...streams) {
      for (const stream of streams) {
        stream.on('data', (chunk) => {
          workerd.log += chunk;
          if (process.env.SHOW_SERVER_LOG) process.stderr.write(chunk);
        });
      }
    },
  });
  const miniflare = new Miniflare(options());
  await miniflare.ready;
  return workerd;
}
