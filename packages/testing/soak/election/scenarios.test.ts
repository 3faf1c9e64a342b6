import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { step } from '../../../core/src/election/machine.ts';
import { createElection } from '../../../core/src/election/state.ts';
import { BLANK_PROFILE, blankFacts } from './blank.ts';

const FILES = ['machine.ts', 'rules.ts', 'standing.ts', 'state.ts', 'policy.ts'];
const LISTS = ['members', 'seated', 'peers', 'strangers'];
const folder = join(import.meta.dirname, '../../../core/src/election');

const scenarios = readFileSync(join(import.meta.dirname, 'scenarios.txt'), 'utf8')
  .split(/^# /m)
  .slice(1)
  .map((text) => {
    const [rule, without, ...lines] = text.trim().split('\n');
    return { rule, edit: without.slice('without: '.length).split(/ => (?!.* => )/), lines };
  });

/** Reads `a=1 b c=x,y`. */
function settings(words, lists = []) {
  return Object.fromEntries(
    words.map((word) => {
      const [key, value = 'true'] = word.split('=');
      return [key, lists.includes(key) ? value.split(',').filter(Boolean) : JSON.parse(value)];
    }),
  );
}

function eventOf([first, second, ...rest]) {
  if (first === 'timer') return { type: 'timer', timer: second };
  if (first === 'handover') return { type: 'handover', successor: second };
  if (second === 'is') return { type: 'silence', peer: first };
  if (!second) return { type: first };
  const role = rest.shift();
  const host = role === 'hosting' ? first : role === 'seeking' ? '' : rest.shift();
  const blank = { peer: first, player: first, sameMatch: true, knowsPassword: true, epoch: 1, unreached: 0 };
  const uncounted = { counted: false, members: 0, majority: false, seatsYours: false };
  const standing = { ...BLANK_PROFILE, ...blank, ...uncounted, role, host, ...settings(rest) };
  return { type: 'word', standing, isAnswer: second === 'answers' };
}

function describeEffects(effects, withAsks) {
  const asked = effects.flatMap(({ type, peer }) => (type === 'ask' ? peer : []));
  if (withAsks) return ['ask', ...asked].join(' ');
  const words = effects.flatMap(({ type, peer, via }) => (type === 'ask' ? [] : [type, peer, via && `via ${via}`]));
  return words.filter(Boolean).join(' ') || 'wait';
}

/** Throws at the first line that does not hold. A line that expects nothing must decide nothing. */
function play(machine, [intro, ...lines]) {
  const [peer, , role, host = role === 'hosting' ? peer : ''] = intro.split(' ');
  const facts = blankFacts(peer, ['a', 'b', 'c']);
  if (role === 'seeking') Object.assign(facts, { epoch: undefined, members: [], seated: [] });
  const election = createElection(role, role === 'seeking' ? 0 : 1, host);
  let started = false;
  for (const line of lines) {
    const [action, expected] = line.split(' -> ');
    const words = action.split(' ');
    if (words[0] === 'epoch') expect(election.epoch, line).toBe(Number(words[1]));
    else if (words[0] === 'not') expect(election.asked.has(words[2]), line).toBe(false);
    else if (words[0] === 'facts') {
      for (const [key, value] of Object.entries(settings(words.slice(1), LISTS))) {
        (key in BLANK_PROFILE ? facts.profile : facts)[key] = value;
      }
    } else {
      // A newcomer has asked everyone by the time that anything else happens.
      if (!started && role === 'seeking' && action !== 'poll') machine(election, facts, { type: 'poll' });
      started = true;
      const done = describeEffects(machine(election, facts, eventOf(words)), expected?.startsWith('ask'));
      if (expected) expect(done, line).toBe(expected);
      else expect(done, line).toMatch(/^(wait|reach)/);
    }
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'baton-election-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** The machine, with one edit made to its source. */
async function machineWith([find, replacement], name) {
  const root = join(scratch, name);
  cpSync(join(folder, '../base/collections.ts'), join(root, 'base/collections.ts'));
  for (const file of FILES) cpSync(join(folder, file), join(root, 'election', file));
  const sources = FILES.map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  const holders = sources.filter(([, source]) => source.includes(find));
  expect(
    holders.flatMap(([, source]) => source.split(find).slice(1)),
    `places with "${find}"`,
  ).toHaveLength(1);
  writeFileSync(join(root, 'election', holders[0][0]), holders[0][1].replace(find, replacement));
  return (await import(join(root, 'election/machine.ts'))).step;
}

describe.each(scenarios.map((scenario, index) => ({ ...scenario, index })))('$rule', ({ edit, lines, index }) => {
  test('holds', () => play(step, lines));

  test('fails without its rule', async () => {
    const machine = await machineWith(edit, `${index}`);
    expect(() => play(machine, lines)).toThrow(expect.objectContaining({ name: 'AssertionError' }));
  });
});
