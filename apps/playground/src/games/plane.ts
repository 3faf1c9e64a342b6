// What the games that are played on a canvas share.
import * as z from 'zod/mini';

/** The size of every canvas, in the units that it is drawn in. */
export const WIDTH = 640;
export const HEIGHT = 440;

export interface Point {
  x: number;
  y: number;
}

const axis = z.number().check(z.gte(-1), z.lte(1));

/** A player's input: which way they steer, and how hard. */
export const steeringSchema = z.object({ x: axis, y: axis });

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function angleTo(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
