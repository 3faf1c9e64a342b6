import { BUDGETS, weigh } from './bundle.ts';

// Prints what each file adds to a game's bundle, and fails if a bundle is over its budget.

const listed = new Set<string>();
for (const budget of BUDGETS) {
  const { name, bytes, maxBytes, files } = await weigh(budget);
  for (const [path, minified] of files) if (!listed.has(path)) console.log(`${`${minified}`.padStart(8)}  ${path}`);
  for (const [path] of files) listed.add(path);
  console.log(
    `${name}: ${bytes} of ${maxBytes} bytes minified and gzipped${bytes > maxBytes ? ': OVER BUDGET' : ''}\n`,
  );
  if (bytes > maxBytes) process.exitCode = 1;
}
