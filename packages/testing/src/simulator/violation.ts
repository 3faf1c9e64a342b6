/** What the simulator checks. The first eight are the promises of docs/guarantees.md that concern faults. */
export type Rule =
  | 'One order'
  | 'Confirmed means safe'
  | 'The match outlives its host'
  | 'A healthy host stays host'
  | 'Splits heal'
  | 'Seats are private'
  | 'Secrets stay secret'
  | 'Faults are contained'
  | 'Everyone converges'
  | "The game's own code";

/** A rule that did not hold. */
export class Violation extends Error {
  constructor(rule: Rule, detail: string, cause?: unknown) {
    super(`${rule}: ${detail}`, { cause });
  }
}
