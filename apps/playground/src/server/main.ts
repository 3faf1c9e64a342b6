// What `npm start` runs: the local servers, and the playground built to use them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { startGameServers } from './game-servers.ts';
import { serveFolder } from './http.ts';

const DEFAULT_PORT = 5173;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The servers keep nothing and start no other process, so ending this one is a clean stop. */
function exitWhenAsked(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  const launcher = Number(process.env.BATON_LAUNCHER_PID);
  if (!launcher) return;
  setInterval(() => {
    try {
      process.kill(launcher, 0);
    } catch {
      process.exit(0);
    }
  }, 500);
}

const port = Number(process.env.PORT?.trim() || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  fail(`PORT must be a whole number from 0 to 65535, not "${process.env.PORT}".`);
}
exitWhenAsked();

// The servers' addresses are built in, so each instance has a build of its own.
const outDir = mkdtempSync(join(tmpdir(), 'baton-playground-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
const addresses = await startGameServers();
Object.assign(process.env, addresses);
await build({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  logLevel: 'warn',
  build: { outDir, emptyOutDir: true },
});

const { url } = await serveFolder(outDir, port).catch((error: NodeJS.ErrnoException) =>
  fail(
    error.code === 'EADDRINUSE'
      ? `Port ${port} is taken. Stop what is using it, or choose another: PORT=${port + 1} npm start`
      : `Could not listen on port ${port}: ${error.message}`,
  ),
);
console.log(`\nBaton playground: ${url}\n\nIts servers, until Ctrl-C:`);
for (const [setting, address] of Object.entries(addresses)) console.log(`  ${setting}=${address}`);
