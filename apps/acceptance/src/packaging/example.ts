import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { type Running, run, startNode } from './commands.ts';
import { readmeExample } from './markdown.ts';
import { writeFiles } from './scratch.ts';
import { root } from './workspace.ts';

const README_RELAY = 'ws://127.0.0.1:8080';
const PATIENCE = { timeout: 60_000 };

/** Starts a script in `project` on the machine's Node, until the end of the test, and waits for it to print `sign`. */
async function startUntil(sign: RegExp, args: string[], project: string): Promise<Running> {
  const running = startNode(args, project);
  onTestFinished(() => running.stop());
  await expect.poll(() => running.output, PATIENCE).toMatch(sign);
  return running;
}

/**
 * Starts the installed `baton-server` on a free port, and writes the README's example into `project`, with that port
 * as its only change. Then compiles it to out/, checking the packages' declarations too.
 */
export async function setUpExample(project: string): Promise<void> {
  const server = 'node_modules/@batonkit/transport-ws/dist/baton-server.js';
  const address = /ws:\/\/127\.0\.0\.1:\d+/;
  const relay = await startUntil(address, [server, '--host', '127.0.0.1', '--port', '0'], project);
  const { game, main } = readmeExample();
  expect(main.code).toContain(README_RELAY);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], skipDefaultLibCheck: true };
  writeFiles(project, {
    'game.ts': game.code,
    'main.ts': main.code.replace(README_RELAY, String(relay.output.match(address))),
    'tsconfig.json': { compilerOptions: { ...compilerOptions, outDir: 'out' }, files: ['main.ts'] },
  });
  await run([process.execPath, join(root, 'node_modules/typescript/bin/tsc')], project);
}

/** Runs the compiled example, until its action has been answered and it has moved. */
export async function playExample(project: string): Promise<Running> {
  const player = await startUntil(/ok: true|Too far away/, ['out/main.js'], project);
  await expect.poll(() => player.output, PATIENCE).toMatch(/x: [1-9]/);
  return player;
}
