/**
 * Spells out the test of NODE_ENV wherever source branches on core's `DEV`. esbuild drops the functions that a dead
 * branch calls only if it sees that the branch is dead within one file. `DEV` stays in front, since it is false
 * where reading `process` would throw. Of the ways to say so, only a conditional leaves nothing behind.
 */
export function spellOutDevFlag(source: string): string {
  return source.replace(/\bDEV\b(?=\s*(?:&&|\|\||\?|\)))/g, "(DEV ? process.env.NODE_ENV !== 'production' : false)");
}
