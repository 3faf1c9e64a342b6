import { BUDGETS, weigh } from './bundle.ts';

// Prints what each file adds to a game's bundle, and fails if a bundle is over its ceiling.

const listed = new Set<string>();
for (const budget of BUDGETS) {
  const { name, bytes, targetBytes, maxBytes, files } = await weigh(budget);
  for (const [path, minified] of files) if (!listed.has(path)) console.log(`${`${minified}`.padStart(8)}  ${path}`);
  for (const [path] of files) listed.add(path);
  const target = `target ${targetBytes}${bytes > targetBytes ? ': missed' : ''}`;
  const ceiling = `ceiling ${maxBytes}${bytes > maxBytes ? ': EXCEEDED' : ''}`;
  console.log(`${name}: ${bytes} bytes minified and gzipped (${target}; ${ceiling})\n`);
  if (bytes > maxBytes) process.exitCode = 1;
}
