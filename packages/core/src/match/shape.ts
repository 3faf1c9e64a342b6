import { isObject } from '../base/collections.ts';

/** The fields of a roster that every peer relies on. */
export const ROSTER_SHAPE: object = {
  id: '',
  epoch: 0,
  members: [''],
  firm: { epoch: 0, applied: 0, confirmed: 0 },
  openedAt: 0,
  recoveries: 0,
  randomKey: '',
  seats: { '*': { link: '', generation: 0, joinedIn: 0, edits: 0, seq: 0, answers: [{ seq: 0, frame: 0 }] } },
  events: [{ id: 0, frame: 0, bytes: 0 }],
};

/** Whether a decoded value has the fields and types of `shape`. A list's one item, or `*`, stands for every item. */
export function fits(value: unknown, shape: unknown): boolean {
  if (shape === 0) return Number.isFinite(value) && (value as number) >= 0;
  if (!isObject(shape)) return typeof value === typeof shape;
  if (!isObject(value) || Array.isArray(value) !== Array.isArray(shape)) return false;
  const each = shape[0] ?? shape['*'];
  if (each !== undefined) return Object.values(value).every((item) => fits(item, each));
  return Object.keys(shape).every((key) => fits(value[key], shape[key]));
}
