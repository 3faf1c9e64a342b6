import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { connect, createServer } from 'node:net';
import { freePort } from '@baton-internal/test-kit';
import { onTestFinished } from 'vitest';

/** A running server-process.ts. */
export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Starts server-process.ts, or another `script`, on that version of Colyseus. */
export async function startServer(version, { port, env, script = './server-process.ts', ...settings } = {}) {
  port ??= await freePort();
  const preload = version === '0.18' ? [] : ['--import', new URL('./use-older-version.ts', import.meta.url).href];
  const child = fork(new URL(script, import.meta.url), [JSON.stringify({ port, ...settings })], {
    execArgv: ['--conditions=baton-source', ...preload],
    // pnpm's NODE_PATH would let one version load the other's optional packages.
    env: { ...process.env, NODE_PATH: '', COLYSEUS_VERSION: version, ...env },
    silent: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      if (process.env.SHOW_SERVER_LOG) process.stderr.write(chunk);
    });
  }
  const exited = once(child, 'close');
  // Colyseus's PM2 support talks on the same channel.
  const reply = async () => {
    for await (const [message] of on(child, 'message', { close: ['close'] })) if (message.reply) return message.reply;
  };
  if (!(await reply())) throw new Error(`The Colyseus ${version} server did not start:\n${output}`);
  return {
    port,
    url: `ws://127.0.0.1:${port}`,
    signal: (name) => child.kill(name),
    async stop(signal = 'SIGKILL') {
      child.kill(signal);
      await exited;
    },
    /** How many rooms and claims this process has for a code. */
    async inspect(code) {
      child.send({ code });
      return reply();
    },
    /** The `patchRate` of the room with this id of Colyseus's. */
    async patchRateOf(roomId) {
      child.send({ patchRateOf: roomId });
      return reply();
    },
  };
}

/** A TCP proxy for one test, which can break the connections that it carries. It dials the first of `ports`. */
export async function startProxy(...ports) {
  const sockets = new Set();
  const server = createServer((client) => {
    if (proxy.isDown) return client.destroy();
    const upstream = connect(proxy.ports[0], '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.setNoDelay();
      from.on('data', (chunk) => from.isMuted || to.write(chunk));
      from.on('error', () => {});
      from.on('close', () => from.isMuted || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const proxy = {
    ports,
    url: `ws://127.0.0.1:${server.address().port}`,
    /** Refuses new connections while true. */
    isDown: false,
    /** The open connections swallow everything from now on, a close included. */
    mute() {
      for (const socket of sockets) socket.isMuted = true;
    },
    /** Ends the open connections with no WebSocket close. */
    sever() {
      for (const socket of sockets) socket.destroy();
      sockets.clear();
    },
  };
  onTestFinished(() => {
    proxy.sever();
    server.close();
  });
  return proxy;
}
