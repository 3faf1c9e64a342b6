import { systemEntropy } from '../base/hash.ts';
import { isResumeToken, toResumeToken } from '../link/identity.ts';

/**
 * A resume token that this tab keeps in sessionStorage under `key`, such as the room code. Pass it as
 * `resumeToken`, and a reload gets the same seat back. Where there is no storage, each call gives a new token.
 */
export function sessionResumeToken(key: string): string {
  const fresh = toResumeToken(systemEntropy(32));
  const name = `baton:${key}`;
  try {
    const kept = sessionStorage.getItem(name);
    if (kept && isResumeToken(kept)) return kept;
    sessionStorage.setItem(name, fresh);
  } catch {
    // Server-side rendering has no storage, and a browser may forbid it.
  }
  return fresh;
}
