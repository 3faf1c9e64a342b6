import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { blake2s, fromHex, tag, toHex } from '../base/hash.ts';
import type { PlayerId } from '../game/context.ts';
import { pack } from '../sync/bytes.ts';
import { Decoder } from '../sync/decoder.ts';
import { Encoder } from '../sync/encoder.ts';
import { decodeValue, encodeValue } from '../sync/value.ts';
import { type MatchRecord, type Secrets, unledRoster } from './record.ts';
import type { Rules } from './rules.ts';
import { setParams, setState } from './setup.ts';
import { fits, ROSTER_SHAPE } from './shape.ts';

// A save is "BATN", the format version, eight bytes of the body's BLAKE2s hash, then the body: one encoded `Save`.
// It is a stored format, so a change to MatchRecord needs a new version and a migration from this one, unless it
// is an optional field.
const MAGIC = '4241544e';
const FORMAT_VERSION = 2;
const BODY_OFFSET = 13;

/** What a save holds. */
export interface Save {
  gameVersion: string;
  /** `gameVersion` as the game gave it, for `migrate`. Older saves lack it. */
  version?: string | number;
  record: MatchRecord;
  identities: Record<PlayerId, unknown>;
}

/** The fields that the runtime relies on. */
const SHAPE = {
  gameVersion: '',
  identities: {},
  record: {
    frame: 0,
    tick: 0,
    now: 0,
    draws: 0,
    roster: {
      ...ROSTER_SHAPE,
      secrets: { password: '', bans: [''], timerCount: 0, timers: [{ id: 0, at: 0, action: '' }] },
    },
  },
};

const checksum = (body: Uint8Array): Uint8Array => blake2s(body).subarray(0, 8);

/** Room for a state at its limits, whose exact encoding can be three times its counted size, and for the roster. */
export function recordLimits({ limits }: Rules): { maxBytes: number; maxDepth: number } {
  return { maxBytes: limits.maxStateBytes * 4, maxDepth: limits.maxDepth + 8 };
}

/** Writes a save. */
export function writeSave(rules: Rules, record: MatchRecord, identities: Save['identities']): Uint8Array {
  const { version } = rules.game;
  const save: Save = { gameVersion: String(version ?? ''), version, record, identities };
  let body: Uint8Array;
  try {
    body = encodeValue(save, recordLimits(rules), 'save');
  } catch {
    // A tick has stored what cannot travel, and that has been reported. Save what a next host would have had.
    const codec = { maxBytes: rules.limits.maxStateBytes, maxDepth: rules.limits.maxDepth, onError() {} };
    const { value: state } = new Decoder(new Encoder(record.state, codec).snapshot(), codec);
    body = encodeValue({ ...save, record: { ...record, state } }, recordLimits(rules), 'save');
  }
  return pack(fromHex(MAGIC), FORMAT_VERSION, checksum(body), body);
}

/** Reads a save. Throws `bad-save`, or `version-mismatch` if another version wrote it and `migrate` cannot help. */
export function readSave(rules: Rules, bytes: Uint8Array): Save {
  const refuse = (problem: string): never => {
    throw new BatonError('bad-save', `The save ${problem}.`);
  };
  if (!ArrayBuffer.isView(bytes) || toHex(bytes.subarray(0, 4)) !== MAGIC)
    refuse(DEV ? 'is not a Uint8Array from save()' : 'is damaged');
  if (bytes[4] > FORMAT_VERSION) refuse(DEV ? `has format ${bytes[4]}, from a newer Baton` : 'is too new');
  const body = bytes.subarray(BODY_OFFSET);
  const intact = bytes[4] && toHex(bytes.subarray(5, BODY_OFFSET)) === toHex(checksum(body));
  if (!intact) refuse(DEV ? 'is damaged: its checksum is wrong' : 'is damaged');
  let save: Save | undefined;
  try {
    save = decodeValue(body, recordLimits(rules)) as Save;
    if (bytes[4] === 1) upgradeFormat1(save.record);
  } catch {
    // Reported below, by the save's name and not as a peer's message.
  }
  if (!save || !fits(save, SHAPE)) return refuse(DEV ? 'is malformed, or over the limits' : 'is damaged');
  if (save.gameVersion !== String(rules.game.version ?? '')) migrate(rules, save);
  return save;
}

/** Format 1 had other fields for the election, which nothing reads any more, and did not salt the password's hash. */
function upgradeFormat1({ roster, now }: MatchRecord): void {
  const secrets = roster.secrets as Secrets;
  Object.assign(roster, unledRoster(now));
  if (!secrets.password) return;
  secrets.salt = tag(roster.id, 'salt');
  secrets.password = tag(secrets.salt, secrets.password);
}

/** Brings a save up to the game's version. Throws `version-mismatch`. */
function migrate(rules: Rules, { gameVersion, version, record }: Save): void {
  const { game } = rules;
  const current = String(game.version ?? '');
  const numbered = typeof game.version === 'number' && `${+gameVersion}` === gameVersion;
  const mismatch = DEV
    ? `The save is of game version "${gameVersion}", and this is "${current}".`
    : `The save is of version ${gameVersion}.`;
  // Only numbers have an order. A deploy that is rolled back must leave newer saves alone.
  if (!game.migrate || (numbered && +gameVersion > +current)) throw new BatonError('version-mismatch', mismatch);
  try {
    const state = game.migrate(record.state, version ?? (numbered ? +gameVersion : gameVersion || undefined));
    if (state === undefined) throw new Error(DEV ? 'it returned nothing' : '');
    setState(rules, record, state);
  } catch (cause) {
    throw new BatonError('version-mismatch', `${mismatch} migrate failed: ${cause}`, { cause });
  }
  try {
    setParams(rules, record, record.roster.secrets?.params?.given);
  } catch {
    // The match was started under the old schema, and keeps the parameters that it had.
  }
}
