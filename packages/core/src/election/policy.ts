/** What an answer is worth: `firm` from a majority, `provisional` from a side that may not be the only one. */
export type Answers = 'firm' | 'provisional' | 'held';

/** The part of a room that is in touch with one host, or with one candidate. */
export interface Side {
  /** How many members the match has. */
  members: number;
  /** How many of them are on this side. */
  present: number;
  /** How many of the others are known to be on no other side, as when their pages have closed. */
  stopped: number;
  /** Whether this side reaches the relay, where that is the room's only transport. */
  relay: 'on' | 'off' | undefined;
}

/** Whether `present` is over half of `members`. A match with no members has no one to wait for. */
export function isMajority(present: number, members: number): boolean {
  return present * 2 > members || !members;
}

/** When a side answers its players' actions. The journal makes every choice here safe; a bold one only runs more again. */
export function answersOf({ members, present, stopped, relay }: Side): Answers {
  if (isMajority(present, members)) return 'firm';
  if (relay) return relay === 'on' ? 'provisional' : 'held';
  return present * 2 >= members - stopped ? 'provisional' : 'held';
}
