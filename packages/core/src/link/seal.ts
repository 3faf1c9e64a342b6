import { blake2s, toHex } from '../base/hash.ts';
import { badMessage, pack, Unpacker } from '../sync/bytes.ts';
import { SEALED } from './packets.ts';

// Encrypt-then-MAC from BLAKE2s alone: the key stream is the hash of key, counter and block number.

function crypt(key: Uint8Array, counter: number, data: Uint8Array): Uint8Array {
  let stream: Uint8Array;
  return data.map((byte, i) => {
    if (i % 32 === 0) stream = blake2s(pack(key, 0, counter, i));
    return byte ^ stream[i % 32];
  });
}

function mac(key: Uint8Array, counter: number, ciphertext: Uint8Array): Uint8Array {
  return blake2s(pack(key, 1, counter, ciphertext)).subarray(0, 16);
}

/** Wraps a packet for a go-between. A counter must never repeat under one key. */
export function seal(key: Uint8Array, counter: number, packet: Uint8Array): Uint8Array {
  const ciphertext = crypt(key, counter, packet);
  return pack(SEALED, counter, mac(key, counter, ciphertext), ciphertext);
}

/** Unwraps a packet. Throws `bad-message` if it was forged, or is no newer than `lastCounter`. */
export function unseal(key: Uint8Array, lastCounter: number, sealed: Uint8Array): [counter: number, Uint8Array] {
  const reader = new Unpacker(sealed, 1);
  const counter = reader.number();
  const given = toHex(reader.bytes(16));
  const ciphertext = reader.bytes();
  if (counter <= lastCounter || given !== toHex(mac(key, counter, ciphertext))) throw badMessage();
  return [counter, crypt(key, counter, ciphertext)];
}
