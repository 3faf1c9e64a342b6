import type { Profile } from '../../../core/src/election/standing.ts';
import type { Facts } from '../../../core/src/election/state.ts';

/** A peer that could host, with a copy from the first epoch in which nothing has happened. */
export const BLANK_PROFILE: Profile = {
  firmEpoch: 1,
  firmApplied: 0,
  firmConfirmed: 0,
  confirmed: 0,
  frame: 0,
  playedMs: 0,
  eligible: true,
  stale: false,
  fitness: 0,
  seats: 0,
  ageMs: 0,
  tentative: false,
};

/** What `peer` knows when it is online in a mesh, and linked to all of the `members`. */
export function blankFacts(peer: string, members: readonly string[]): Facts {
  return {
    peer,
    player: peer,
    profile: { ...BLANK_PROFILE },
    epoch: 1,
    members,
    seated: members,
    peers: members.filter((other) => other !== peer),
    strangers: [],
    stopped: 0,
    relay: undefined,
    unlinked: 0,
    greeting: false,
    online: true,
    deserted: false,
  };
}
