// Explores the election to the bounds that docs/testing.md states, and prints its table.
import { type Bounds, explore } from './explore.ts';

const ROOMS: Bounds[] = [
  { size: 2, timeouts: 4, commands: 2, crashes: 1 },
  { size: 3, timeouts: 2, commands: 1, crashes: 1 },
  { size: 4, timeouts: 2, commands: 1, crashes: 0 },
  { size: 4, timeouts: 0, commands: 1, crashes: 1 },
];

console.log('| Peers | False timeouts | Commands | Crashes | States |\n| --- | --- | --- | --- | --- |');
for (const bounds of ROOMS) {
  const { size, timeouts, commands, crashes } = bounds;
  console.log(`| ${size} | ${timeouts} | ${commands} | ${crashes} | ${explore(bounds).toLocaleString('en')} |`);
}
