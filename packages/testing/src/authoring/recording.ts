import { BatonError, type PlayerId } from '@batonkit/core';
import { decodeValue, encodeValue } from '@batonkit/core/internal';

// A recording is "BATR", the format version, the body's checksum in four big-endian bytes, then the body: one encoded
// `Recording`. It is a stored format, so a change to what these types already hold needs a new version and a reader
// for this one. A new kind of call or question does not: only a game that needs the new release can cause one.
const MAGIC = 'BATR';
const FORMAT_VERSION = 1;
const BODY_OFFSET = 9;
const LIMITS = { maxBytes: 2 ** 30, maxDepth: 512 };

/** Which game code ran. */
export type Call =
  | { kind: 'tick'; dt: number; inputs: Record<PlayerId, unknown> }
  | { kind: 'action'; name: string; playerId: PlayerId; input: unknown }
  | { kind: 'join' | 'leave' | 'drop' | 'return'; playerId: PlayerId };

/**
 * What game code asked of its context, and what it was told, or else what was thrown at it. The question `hook` follows
 * an `addBot` or a `removeBot` that ran one, and its value is the `Call`.
 */
export type Answer = [question: string, value: unknown, thrown?: { code: string; message: string }];

/** One run of game code on a host. */
export interface RecordedStep {
  call: Call;
  tick: number;
  now: number;
  /** The encoded state before it, where that is not what the last step left: at the start, and at a host change. */
  keyframe: Uint8Array | undefined;
  answers: Answer[];
  /** What was done to the game's `local` just before it. An engine remembers both, so a replay must do the same. */
  local?: 'create' | 'adopt';
  /** Of the encoded state after it. */
  checksum: number;
}

/** What a recording holds. */
export interface Recording {
  gameVersion: string;
  steps: RecordedStep[];
}

/** A state as bytes, exactly. */
export function encodeState(state: unknown): Uint8Array {
  return encodeValue(state, LIMITS, 'state');
}

/** The reverse of `encodeState`. */
export function decodeState(bytes: Uint8Array): unknown {
  return decodeValue(bytes, LIMITS);
}

/** 32-bit FNV-1a. */
export function checksumOf(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  for (const byte of bytes) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum >>> 0;
}

/** Writes a recording. */
export function writeRecording(recording: Recording): Uint8Array {
  const body = encodeValue(recording, LIMITS, 'recording');
  const bytes = new Uint8Array(BODY_OFFSET + body.length);
  bytes.set([...new TextEncoder().encode(MAGIC), FORMAT_VERSION]);
  new DataView(bytes.buffer).setUint32(5, checksumOf(body));
  bytes.set(body, BODY_OFFSET);
  return bytes;
}

/** Reads a recording. Throws `bad-recording`. */
export function readRecording(bytes: Uint8Array): Recording {
  const refuse = (problem: string): BatonError => new BatonError('bad-recording', `The recording ${problem}.`);
  const hasHeader = ArrayBuffer.isView(bytes) && bytes.length >= BODY_OFFSET;
  if (!hasHeader || new TextDecoder().decode(bytes.subarray(0, 4)) !== MAGIC) {
    throw refuse('is not a Uint8Array from MatchRecorder.save()');
  }
  if (bytes[4] !== FORMAT_VERSION) throw refuse(`has format ${bytes[4]}, and this release reads ${FORMAT_VERSION}`);
  const body = bytes.subarray(BODY_OFFSET);
  if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(5) !== checksumOf(body)) {
    throw refuse('is damaged: its checksum is wrong');
  }
  try {
    const recording = decodeValue(body, LIMITS) as Recording;
    if (recording.steps.every(({ call, answers }) => call.kind && answers.every(Array.isArray))) return recording;
  } catch {
    // Whatever is wrong with it, the answer is the same.
  }
  throw refuse('is malformed');
}
