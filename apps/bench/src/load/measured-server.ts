import { type ChildProcess, fork } from 'node:child_process';
import type { Meters } from './server-process.ts';
import type { ServerName } from './servers.ts';

/** A server in a process of its own. */
export interface MeasuredServer {
  readonly name: ServerName;
  readonly url: string;
  /** Reads one of its meters. Ask for one at a time. */
  read<Name extends keyof Meters>(name: Name): Promise<ReturnType<Meters[Name]>>;
}

/**
 * Runs `use` against a fresh process, which runs the built packages in production mode, as an operator's would.
 * `nodeOptions` are for that process, such as `--cpu-prof`.
 */
export async function withServer<Result>(
  name: ServerName,
  nodeOptions: readonly string[],
  use: (server: MeasuredServer) => Promise<Result>,
): Promise<Result> {
  const child = fork(new URL('./server-process.ts', import.meta.url), [name], {
    // V8 otherwise drops the bytecode of start-up functions as they age, which would hide a leak of that size.
    execArgv: ['--expose-gc', '--no-flush-bytecode', ...nodeOptions],
    // Every server gets `ws` as a plain install has it, whichever optional packages this workspace happens to hold.
    env: { ...process.env, NODE_ENV: 'production', NODE_PATH: '', WS_NO_BUFFER_UTIL: '1', WS_NO_UTF_8_VALIDATE: '1' },
  });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  child.once('exit', (code, signal) => code !== 0 && console.error(`The ${name} ended with ${signal ?? code}.`));
  const read: MeasuredServer['read'] = (meter) => {
    child.send(meter);
    return nextMessage(child, name);
  };
  try {
    await nextMessage(child, name);
    return await use({ name, url: await read('url'), read });
  } finally {
    if (child.connected) child.disconnect();
    await exited;
  }
}

/** `withServer`, for several at once. */
export function withServers<Result>(
  [name, ...rest]: readonly ServerName[],
  nodeOptions: readonly string[],
  use: (servers: MeasuredServer[]) => Promise<Result>,
): Promise<Result> {
  if (!name) return use([]);
  return withServer(name, nodeOptions, (first) => withServers(rest, nodeOptions, (others) => use([first, ...others])));
}

function nextMessage<Message>(child: ChildProcess, name: string): Promise<Message> {
  return new Promise((resolve, reject) => {
    const onExit = () => reject(new Error(`The process of the ${name} ended.`));
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit);
      resolve(message as Message);
    });
  });
}
