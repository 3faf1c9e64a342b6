// Usage: node import-probe.mjs <specifier> [library...]
// Imports the libraries, whose effects are not ours, then the specifier. Prints what that last import did, as JSON.
import { createHook } from 'node:async_hooks';

const [specifier, ...libraries] = process.argv.slice(2);
for (const library of libraries) await import(library);

const effects = [];
const surroundings = () => [
  ...Reflect.ownKeys(globalThis).map((key) => `set the global ${String(key)}`),
  ...Reflect.ownKeys(Object.prototype).map((key) => `set Object.prototype.${String(key)}`),
  ...process.eventNames().map((name) => `has ${process.listenerCount(name)} listeners for ${String(name)}`),
];

// A server that renders pages has none of these, and may not be asked for them either.
for (const name of [
  'window',
  'document',
  'location',
  'navigator',
  'localStorage',
  'sessionStorage',
  'RTCPeerConnection',
]) {
  Object.defineProperty(globalThis, name, { configurable: true, get: () => void effects.push(`read ${name}`) });
}
// Loading a module itself takes promises and files. Any other resource is a timer, a socket, a worker or the like.
const loading = /^(PROMISE|FSREQ|FILEHANDLE|TickObject|Microtask)/;
const hook = createHook({ init: (_id, type) => loading.test(type) || effects.push(`opened a ${type}`) });

const before = new Set(surroundings());
hook.enable();
const exported = await import(specifier);
hook.disable();
effects.push(...surroundings().filter((effect) => !before.has(effect)));
process.stdout.write(JSON.stringify({ hasExports: Object.keys(exported).length > 0, effects }), () => process.exit());
