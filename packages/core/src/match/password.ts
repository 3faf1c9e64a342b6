import { tag } from '../base/hash.ts';
import type { Roster, Secrets } from './record.ts';

/** What a match keeps of its password. The salt means that no table of hashes serves for two matches. */
export function saltPassword(salt: string, password: string): string {
  return tag(salt, tag(password));
}

/** Sets the match's password, or with '', takes it away. */
export function setPassword(roster: Roster, password: string): void {
  const secrets = roster.secrets as Secrets;
  secrets.password = '';
  if (!password) return;
  secrets.salt = tag(roster.id, 'salt');
  secrets.password = saltPassword(secrets.salt, password);
}

/** Shows, to one other runtime, that `prover` knows the password. `linkKey` is the secret that only those two share. */
export function passwordProof(salted: string, linkKey: string, prover: 'by guest' | 'by host'): string {
  return tag(salted, linkKey, prover);
}
