import { BUDGETS, byFile, weigh } from './bundle.ts';

// Prints what each file adds to a game's bundle, and fails if a bundle is over its ceiling.

for (const { name, source, targetBytes, maxBytes } of BUDGETS) {
  for (const [path, minified] of await byFile(source)) console.log(`${`${minified}`.padStart(8)}  ${path}`);
  const bytes = await weigh(source);
  const target = `target ${targetBytes}${bytes > targetBytes ? ': missed' : ''}`;
  const ceiling = `ceiling ${maxBytes}${bytes > maxBytes ? ': EXCEEDED' : ''}`;
  console.log(`${name}: ${bytes} bytes minified and gzipped (${target}; ${ceiling})\n`);
  if (bytes > maxBytes) process.exitCode = 1;
}
