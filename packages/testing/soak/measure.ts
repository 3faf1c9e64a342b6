// Prints the figures of docs/testing.md. They are in virtual time, so every machine gets the same ones.
import { DEPARTURES, measureFrameAge, measureJoining, measureSteadiness, measureTakeover } from './measurements.ts';

const TOPOLOGIES = ['relay', 'mesh'] as const;
const RUNS = 25;

const printRow = (...cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

function printHeader(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

printHeader('How the host goes', 'Target', 'Relay, median / worst', 'Mesh, median / worst');
for (const departure of DEPARTURES) {
  const cells: string[] = [];
  for (const topology of TOPOLOGIES) {
    const times: number[] = [];
    for (let seed = 0; seed < RUNS; seed++) times.push(Math.round(await measureTakeover(topology, departure, seed)));
    times.sort((left, right) => left - right);
    cells.push(`${times[RUNS >> 1]} / ${times[RUNS - 1]} ms`);
  }
  printRow(departure.name, `${departure.targetMs} ms`, ...cells);
}

printHeader('Peers', 'Room', 'All join at once', 'One more joins', 'Reported crash', 'Silent crash');
for (const size of [8, 64, 128]) {
  for (const topology of TOPOLOGIES) {
    const times: number[] = await measureJoining(topology, size);
    for (const departure of DEPARTURES.slice(2, 4)) times.push(await measureTakeover(topology, departure, 0, size));
    printRow(size, topology, ...times.map((ms) => `${Math.round(ms)} ms`));
  }
}

const [reliable, unreliable] = [await measureFrameAge(false, 600), await measureFrameAge(true, 600)];
printHeader('Age of the newest frame', 'Reliable only', 'With the unreliable channel', 'Ratio');
for (const [name, key] of [
  ['median', 'p50'],
  ['99th percentile', 'p99'],
] as const) {
  const [before, after] = [reliable[key], unreliable[key]];
  printRow(name, `${Math.round(before)} ms`, `${Math.round(after)} ms`, (after / before).toFixed(2));
}

printHeader('An hour on a bad network', 'Host changes', 'Times a player was not `playing`');
for (const topology of TOPOLOGIES) {
  const { hostChanges, interruptions } = await measureSteadiness(topology, 60);
  printRow(topology, hostChanges, interruptions);
}
