// A worker that edits core's source as it loads, then runs seeds until the simulator objects.
import { registerHooks } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';

const { file, find, replace, seeds } = workerData as { file: string; find: RegExp; replace: string; seeds: number };

registerHooks({
  load(url, context, nextLoad) {
    const loaded = nextLoad(url, context);
    if (!url.endsWith(`/core/src/${file}`)) return loaded;
    const source = String(Buffer.from(loaded.source as Uint8Array));
    if (!find.test(source)) throw new Error(`${file} no longer matches ${find}. Plant the bug afresh.`);
    return { ...loaded, source: source.replace(find, replace) };
  },
});

const { runSeed } = await import('./games.ts');
const failureOf = (seed: number): Promise<string | undefined> =>
  runSeed(seed).then(
    () => undefined,
    (error: Error) => error.message,
  );

let found: { seed: number; message: string; replayed?: string } | undefined;
for (let seed = 0; seed < seeds && !found; seed++) {
  const message = await failureOf(seed);
  if (message) found = { seed, message, replayed: await failureOf(seed) };
}
parentPort?.postMessage(found);
