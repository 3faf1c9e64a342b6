import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** A running `npm start`, or a part of it. */
export interface Launch {
  child: ChildProcess;
  /** Rejects, with all that was printed, if the process ends first. */
  ready: Promise<{ url: string; addresses: Record<string, string> }>;
  /** Resolves to the exit code, once the process and all that shared its output have ended. */
  ended: Promise<number | null>;
}

export const SERVE_COMMAND = [
  process.execPath,
  '--conditions=baton-source',
  fileURLToPath(new URL('./main.ts', import.meta.url)),
];

export function launch(env: Record<string, string> = {}, [program, ...args] = SERVE_COMMAND): Launch {
  const child = spawn(program, args, { env: { ...process.env, NODE_ENV: undefined, PORT: '0', ...env } });
  const ended = once(child, 'close').then(([code]) => code);
  let output = '';
  const ready: Launch['ready'] = new Promise((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      const url = /playground: (\S+)[\s\S]*VITE_NOSTR_URLS=\S+\n/.exec(output)?.[1];
      const settings = [...output.matchAll(/(VITE_\w+)=(\S+)/g)].map(([, name, value]) => [name, value]);
      if (url) resolve({ url, addresses: Object.fromEntries(settings) });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void ended.then(() => reject(new Error(output)));
  });
  return { child, ready, ended };
}
