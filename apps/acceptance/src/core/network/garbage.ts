import fc from 'fast-check';
import { pack } from '../../../../../packages/core/src/sync/bytes.ts';

/** Real packets, cut short, stretched or with bytes changed, and random ones of every kind. */
export function garbage(real, seed, count) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 127, 128, 255)), { maxLength: 4 });
  const mutated = fc.tuple(fc.constantFrom(...real), edits, fc.option(fc.nat())).map(([packet, changes, cut]) => {
    const copy = Uint8Array.from(packet);
    for (const [at, byte] of changes) copy[1 + (at % copy.length)] = byte;
    return cut === null ? copy : copy.subarray(0, 1 + (cut % copy.length));
  });
  const random = fc.tuple(fc.nat(30), fc.uint8Array({ maxLength: 200 })).map(([kind, rest]) => pack(kind, rest));
  const huge = fc.nat(30).map((kind) => pack(kind, 2 ** 45, 2 ** 45, 2 ** 45));
  return fc.sample(fc.oneof(mutated, mutated, random, huge), { seed, numRuns: count });
}
