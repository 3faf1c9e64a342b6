import { compareLists } from '../base/collections.ts';

/** `seeking` has no match yet. `lost` has one, and suspects that its host is gone. */
export const ROLES = ['seeking', 'following', 'lost', 'hosting'] as const;
/** What a peer is doing. */
export type Role = (typeof ROLES)[number];

/** Sides whose ticks differ by less than this have played for equally long. */
const SAME_PLAY_MS = 1000;

/** How far one copy of a match has got. Commands are counted from the match's start. */
export interface Progress {
  /** The newest epoch in which this history had a majority. */
  firmEpoch: number;
  /** The commands that it held when it last had that majority. */
  firmApplied: number;
  /** Those of them that may have been confirmed by then. */
  firmConfirmed: number;
  /** The commands that may have been confirmed by now, with a majority or without. */
  confirmed: number;
  frame: number;
  /** The time that its ticks add up to. */
  playedMs: number;
}

/** What a peer says of itself, whatever its role. */
export interface Profile extends Progress {
  /** Whether it could take its match over or, if it has none, start one. */
  eligible: boolean;
  /** Its copy was stored before a crash and may be old, so it counts towards no majority. */
  stale: boolean;
  /** How well it would host. Higher is better. */
  fitness: number;
  /** How many seats its match has, and how long ago that was started. */
  seats: number;
  ageMs: number;
  /** Its match is younger than the grace, so its players' journals still hold all that they did. */
  tentative: boolean;
}

/** Where a peer stands. The receiver fills in the first four fields, and the rest are only what the peer says. */
export interface Standing extends Profile {
  peer: string;
  player: string;
  /** Whether it has proved that it has the receiver's match. */
  sameMatch: boolean;
  /** Whether it has proved that it knows the receiver's password, if there is one. */
  knowsPassword: boolean;
  role: Role;
  /** The peer that it follows, or last followed. */
  host: string;
  /** The newest epoch that it has accepted. */
  epoch: number;
  /** How many members it cannot reach directly. For a follower, 1 if its host is such a peer. */
  unreached: number;
  /** For a host that has met a rival: whether it has counted its side. The next two are that count. */
  counted: boolean;
  members: number;
  majority: boolean;
  /** Whether its match has a seat for the receiver, or for one of the receiver's followers. */
  seatsYours: boolean;
}

/** Whether `a` lacks a command that `b` may have confirmed with a majority. Two copies are never both behind. */
export function isBehind(a: Progress, b: Progress): boolean {
  return compareLists([a.firmEpoch, a.firmApplied], [b.firmEpoch, b.firmConfirmed]) < 0;
}

/** Whether `a` has seen more play than `b`: more commands confirmed, or as many and clearly more ticks. */
export function hasPlayedMore(a: Profile, b: Profile): boolean {
  // `isBehind` cannot tell whether a stale copy lacks what was confirmed with no majority, so assume that it does.
  const fresh = a.stale ? b : a;
  if (a.stale !== b.stale && fresh.confirmed > fresh.firmApplied) return b.stale;
  return a.confirmed === b.confirmed ? a.playedMs > b.playedMs + SAME_PLAY_MS : a.confirmed > b.confirmed;
}

/** Orders candidates: the most up to date, then the one that reaches the most members, then the fittest. */
export function candidateRank(one: Standing): (number | string)[] {
  return [one.firmEpoch, one.firmApplied, one.confirmed, one.frame, -one.unreached, one.fitness, one.peer];
}

/** Whether host `a` wins against host `b`. Both work from the same two standings, so exactly one wins. */
export function outranks(a: Standing, b: Standing): boolean {
  const sameMatch = a.sameMatch && b.sameMatch;
  const rank = (one: Standing, other: Standing): (number | string)[] =>
    sameMatch
      ? [
          +one.majority,
          +(!one.majority && isBehind(other, one)),
          one.members,
          +hasPlayedMore(one, other),
          -one.epoch,
          one.peer,
        ]
      : [+(one.seatsYours && other.tentative), +(one.seats > 1 && !one.tentative), one.seats, one.ageMs, one.peer];
  return compareLists(rank(a, b), rank(b, a)) > 0;
}
