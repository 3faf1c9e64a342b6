import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Election, FOLLOWING, HOSTING, LOST, mustYield, SEEKING } from './election.ts';

const peer = (name, role, more = {}) => ({
  peer: name,
  member: true,
  role,
  host: role === HOSTING ? name : 'old',
  term: 1,
  frame: 10,
  eligible: true,
  score: 0,
  backers: 0,
  firm: false,
  seniority: 0,
  ...more,
});

function succeed(others, more = {}, election = new Election(1000, 30_000)) {
  const voters = ['old', 'me', 'b', 'c'];
  const known = { now: 0, lostForMs: 0, awaiting: false, online: true, vouched: false, heirExpected: false };
  return election.succeed({ me: peer('me', LOST), others, voters, ...known, ...more });
}

describe('a peer that has lost its host', () => {
  it('defers to a higher term, then a newer frame, then a better score', () => {
    for (const better of [{ term: 2, frame: 1 }, { frame: 11 }, { score: 1 }]) {
      expect(succeed([peer('b', LOST, better)]).kind).toBe('wait');
      expect(succeed([peer('b', LOST, { ...better, eligible: false })]).kind).toBe('host');
    }
  });

  it('does not follow a claimant while another peer still hears the host', () => {
    expect(succeed([peer('b', HOSTING, { term: 99 }), peer('c', FOLLOWING)], { lostForMs: 500 }).kind).toBe('stranded');
  });

  it('does not follow a host that was left behind, or one from another match', () => {
    for (const more of [{ term: 0 }, { member: false }]) {
      expect(succeed([peer('x', HOSTING, more), peer('b', LOST)]).kind).toBe('host');
    }
  });

  it('does not follow a lone host that took over from an older frame than a survivor has', () => {
    const follows = (frame) => succeed([peer('x', HOSTING, { frame }), peer('b', LOST, { frame: 12 })]).kind;
    expect([11, 12].map(follows)).toEqual(['wait', 'follow']);
  });

  it('is not blocked for ever by one peer that claims to hear the host', () => {
    const others = [peer('b', LOST), peer('c', LOST), peer('liar', FOLLOWING)];
    const voters = ['old', 'me', 'b', 'c', 'liar'];
    expect([1000, 2001].map((lostForMs) => succeed(others, { voters, lostForMs }).kind)).toEqual(['wait', 'host']);
  });

  it('passes over a favourite that never takes over', () => {
    const election = new Election(1000, 30_000);
    const others = [peer('b', LOST, { frame: 1e9 })];
    expect([0, 4001, 4002].map((now) => succeed(others, { now }, election).kind)).toEqual(['wait', 'wait', 'host']);
  });

  it('takes total silence to be its own fault until the grace ends', () => {
    expect([29_000, 31_000].map((lostForMs) => succeed([], { lostForMs }).kind)).toEqual(['stranded', 'host']);
  });
});

it('a newcomer joins the host that the room follows, not one that merely claims to be', () => {
  const others = [peer('liar', HOSTING, { term: 99 }), peer('old', HOSTING), peer('b', FOLLOWING)];
  const decision = new Election(1000, 30_000).join({ now: 0, me: peer('me', SEEKING), others, awaiting: false });

  expect(decision).toEqual({ kind: 'follow', host: 'old' });
});

describe('two hosts', () => {
  const claims = fc.record({
    term: fc.nat(3),
    backers: fc.integer({ min: 1, max: 3 }),
    firm: fc.boolean(),
    seniority: fc.nat(2),
  });
  const host = (name, claim, member) =>
    peer(name, HOSTING, { ...claim, firm: claim.firm && claim.backers > 1, member });
  const followers = (...hosts) => hosts.flatMap((h) => (h.backers > 1 ? peer('f', FOLLOWING, { host: h.peer }) : []));

  it('always agree on which gives way', () => {
    fc.assert(
      fc.property(claims, claims, fc.boolean(), (first, second, member) => {
        const [a, b] = [host('a', first, member), host('b', second, member)];
        expect(mustYield(a, b, followers(a, b))).toBe(!mustYield(b, a, followers(a, b)));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([true, false])('a healthy one ignores whatever a lone liar claims (same match: %s)', (member) => {
    const me = host('a', { backers: 2, firm: true }, true);
    const liar = host('z', { term: 1e9, backers: 100, firm: true, seniority: 1e9 }, member);

    expect(mustYield(me, liar, followers(me))).toBe(false);
  });
});
