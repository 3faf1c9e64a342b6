// Prints the figures of docs/netcode.md. They are in virtual time, so every machine gets the same ones.
import type { VirtualNetworkOptions } from '@batonkit/testing';
import { COMBINATIONS, findLostInputs } from './input-sweep.ts';
import {
  measureCrash,
  measureCrossfire,
  measureHostLead,
  measurePhantoms,
  measureSound,
  measureStops,
} from './measure-prediction.ts';
import { measureBullets, measureHealth, measurePositions, measureSpin } from './measure-smoothing.ts';
import { median, ROUGH } from './stage.ts';

const [seeds = 9, combinations = 300] = process.argv.slice(2).map(Number);

type Measure<T> = (network: VirtualNetworkOptions) => Promise<T>;

/** Prints a row for each of `labels`, with the median and the worst of the seeds for each topology. */
async function print<T>(measure: Measure<T>, labels: Record<string, (result: T) => number>): Promise<void> {
  const results: T[][] = [[], []];
  for (const [index, topology] of (['relay', 'mesh'] as const).entries()) {
    for (let seed = 1; seed <= seeds; seed++) results[index].push(await measure({ ...ROUGH, topology, seed }));
  }
  const round = (value: number): number => +value.toFixed(Math.abs(value) < 10 ? 1 : 0);
  for (const [label, pick] of Object.entries(labels)) {
    const cells = results.map((runs) => {
      const values = runs.map(pick);
      return `${round(median(values))} / ${round(Math.max(...values))}`;
    });
    console.log(`| ${label} | ${cells.join(' | ')} |`);
  }
}

console.log('| Median / worst | Relay | Mesh |\n| --- | --- | --- |');
for (const ownOnly of [false, true]) {
  const how = ownOnly ? 'with `smoothing.predicted`' : 'all predicted';
  await print((network) => measureStops(network, ownOnly), {
    [`A remote player stops: px drawn past, ${how}`]: ({ pastPx }) => pastPx,
    [`Own press to motion on screen: ms, ${how}`]: ({ responseMs }) => responseMs,
  });
}
await print(measureCrash, {
  'A silent host crash: ms standing still': ({ standsMs }) => standsMs,
  'The same: px slid back': ({ slidesPx }) => slidesPx,
  'The same: shots in the gap lost or doubled': ({ shotsLost }) => shotsLost,
  'The same: px between where one was fired and where it counts': ({ shotsOffPx }) => shotsOffPx,
});
for (const countsIds of [true, false]) {
  await print((network) => measureCrossfire(network, countsIds), {
    [`Two fire at once: px off course, ${countsIds ? 'with ids from a counter' : 'with `context.id()`'}`]: Number,
  });
}
await print((network) => measureSound(network, false), { 'Own shot heard: ms late': ({ lateMs }) => lateMs });
await print((network) => measureSound(network, true), {
  'The same, with `predicted`': ({ lateMs }) => lateMs,
  'The same: % heard twice or never': ({ timesHeard }) => Math.abs(timesHeard - 1) * 100,
});
for (const spawns of ['newest', 'drawn'] as const) {
  await print((network) => measureBullets(network, spawns), {
    [`A bullet hangs: ms, with \`spawns: '${spawns}'\``]: ({ hangsMs }) => hangsMs,
    [`It vanishes short: px, with \`spawns: '${spawns}'\``]: ({ shortPx }) => shortPx,
  });
}
await print((network) => measureHealth(network, false), {
  'Health of 10 or 100: drawn outside that by': ({ lowest, highest }) => Math.max(0, 10 - lowest, highest - 100),
});
await print(measureSpin, {
  "A quaternion's length: % off": ({ lengthError }) => lengthError * 100,
  'A spin: degrees turned backwards': ({ backwardsDegrees }) => backwardsDegrees,
});
await print(async (network) => [await measurePositions(network, true), await measurePositions(network, false)], {
  "A `Float32Array`: % of a plain array's bytes": ([typed, plain]) =>
    (typed.bytesPerSecond / plain.bytesPerSecond) * 100,
  'The same: % of frames standing still': ([typed]) => typed.stillShare * 100,
});
await print(measurePhantoms, { 'Random spawns under `view`: % of frames with a phantom': (share) => share * 100 });
for (const delay of [0, 'auto'] as const) {
  await print((network) => measureHostLead(network, delay), {
    [`Ticks between the host's press and a guest's, with a delay of \`${delay}\``]: Math.abs,
  });
}

const lost: string[] = [];
for (let seed = 1; seed <= combinations; seed++) lost.push(...(await findLostInputs(seed)));
console.log(`\nPresses lost or mistimed in ${combinations} of the ${COMBINATIONS} combinations: ${lost.length}`);
for (const sentence of lost) console.log(sentence);
process.exitCode = +(lost.length > 0);
