let count = 0;

/** Called by `defineGame`, while developing. */
export function noteDefinedGame(): void {
  count++;
}

/** How often `defineGame` has run. A rise after a hot update tells @batonkit/react that the rules were edited. */
export function countDefinedGames(): number {
  return count;
}
