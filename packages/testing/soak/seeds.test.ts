import { expect, test } from 'vitest';
import { FAULT_NAMES } from '../src/simulator/simulation.ts';
import { runSeed } from './games.ts';

test('300 seeds keep every promise, through every kind of fault', async () => {
  const reports = [];
  for (let seed = 0; seed < 300; seed++) reports.push(await runSeed(seed));
  const total = (key) => reports.reduce((sum, report) => sum + report[key], 0);
  expect(new Set(reports.flatMap(({ faults }) => faults))).toEqual(new Set(FAULT_NAMES));
  expect(total('hostChanges')).toBeGreaterThan(200);
  expect(total('confirmedActions')).toBeGreaterThan(20_000);
  // An exception that is needed this often would be hiding a fault.
  const excused = (name) => reports.reduce((sum, { exceptions }) => sum + exceptions[name], 0) / total('episodes');
  for (const name of Object.keys(reports[0].exceptions)) expect(excused(name), name).toBeLessThan(0.08);
}, 300_000);

test.each([
  [5446, 'a seat changes hands while its commands wait for missed ticks'],
  [7024, 'a page that insisted on hosting is reloaded, and its match gives way'],
  [7627, 'a welcome is repeated on a long line'],
  [2392, 'every tab is hidden for a while'],
  [3645, 'a page plays on from a copy stored before its crash, while a newer copy is frozen'],
  [10616, "a new host's clock goes back between two of its own commands"],
  [10870, 'only a crashed page is in the room for a whole grace'],
  [16009, 'a host crashes just after a player has come back, at the end of their grace'],
  [16423, 'every seat of a full server is kept for a player who is gone'],
  [17896, 'a page crashes just after its side of a split has lost to one whose clock had stopped'],
  [18091, 'a player who is drawing is welcomed again, with predicted actions that the host has applied'],
  [18647, 'the only standby is away, and no majority can replace it'],
  [18696, 'a switch of transport times out, and is tried again on the same relay'],
  [19321, 'a peer holds its second election, long after its first'],
  [21703, 'a duplicated tab takes the seat of a host that is cut off, and then leaves'],
  [25256, 'with no majority, a crashed page resumes and is followed while a newer copy is frozen'],
  [28964, 'a page is given a seat behind a password, misses its welcome, and starts a match of its own'],
  [5902, 'most players skip frames after a change of transport'],
])('seed %i keeps every promise: %s', async (seed) => {
  expect((await runSeed(seed)).confirmedActions).toBeGreaterThan(0);
});

test('a seed gives the same run each time, down to every answer', async () => {
  const logOf = async (seed) => {
    const lines = [];
    await runSeed(seed, (line) => lines.push(line));
    return lines;
  };
  for (const seed of [3, 16, 27]) expect(await logOf(seed)).toEqual(await logOf(seed));
  expect(await logOf(3)).not.toEqual(await logOf(13));
});
