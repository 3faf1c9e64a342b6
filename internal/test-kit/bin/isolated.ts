// Runs a command with no network but loopback, so that WebRTC cannot offer or try the machine's other addresses.
// That takes root on Linux. Elsewhere the command runs as it is.
import { spawn } from 'node:child_process';
import { type Command, isolate } from '../src/isolation.ts';

const [program, ...args] = await isolate(process.argv.slice(2) as Command);
const child = spawn(program, args, { stdio: 'inherit', shell: process.platform === 'win32' });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
child.on('close', (code) => process.exit(code ?? 1));
