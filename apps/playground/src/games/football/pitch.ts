import type { PlayerId } from '@batonkit/core';
import type { Point } from '../plane.ts';

// All lengths are in metres, from the centre spot.
export const HALF_LENGTH = 14;
export const HALF_WIDTH = 9.5;
export const GOAL_HALF_WIDTH = 3;
export const GOAL_DEPTH = 1.6;
export const PLAYER_RADIUS = 0.75;
export const BALL_RADIUS = 0.5;

/** All that the engine needs to put a body back. */
export interface Body extends Point {
  vx: number;
  vy: number;
}

export interface Footballer extends Body {
  /** Team 0 defends the left goal. */
  team: 0 | 1;
  goals: number;
  /** Ticks until they can kick again. */
  windUp: number;
}

export interface FootballState {
  players: Record<PlayerId, Footballer>;
  ball: Body & { angle: number; spin: number };
  score: [number, number];
  lastKicker: PlayerId | null;
  /** After a goal: the ticks until the next kick-off. */
  celebration: number;
}
