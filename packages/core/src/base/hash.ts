// BLAKE2s-256 (RFC 7693). Web Crypto cannot serve: it is asynchronous, and absent from pages on plain http.

const IV = [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19];
/** The order in which each of the ten rounds reads the block's sixteen words, one hex digit a word. */
const SCHEDULE =
  '0123456789abcdefea489fd61c02b753b8c052fdae3671947931dcbe265a40f8905724afe1bc683d' +
  '2c6a0b834d75fe19c51fed4a0763928bdb7ec13950f4862a6fe9b308c2d714a5a2847615fb9e3cd0';

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

/** The 32-byte digest of `data`. */
export function blake2s(data: Uint8Array): Uint8Array {
  const state = [...IV];
  state[0] ^= 0x01010020;
  let offset = 0;
  do {
    const block = Array<number>(16).fill(0);
    for (let i = 0; i < 64 && offset < data.length; i++) block[i >> 2] |= data[offset++] << (i * 8);
    const v = [...state, ...IV];
    v[12] ^= offset;
    if (offset === data.length) v[14] = ~v[14];
    for (let step = 0; step < 160; step++) {
      // Each round mixes the four columns, then the four diagonals, in two halves of one word each.
      const a = (step >> 1) & 3;
      const slant = (step >> 3) & 1;
      const b = 4 + ((a + slant) & 3);
      const c = 8 + ((a + 2 * slant) & 3);
      const d = 12 + ((a + 3 * slant) & 3);
      const digit = SCHEDULE.charCodeAt(step);
      v[a] = (v[a] + v[b] + block[digit > 57 ? digit - 87 : digit - 48]) | 0;
      v[d] = rotate(v[d] ^ v[a], step & 1 ? 8 : 16);
      v[c] = (v[c] + v[d]) | 0;
      v[b] = rotate(v[b] ^ v[c], step & 1 ? 7 : 12);
    }
    for (let i = 0; i < 8; i++) state[i] ^= v[i] ^ v[i + 8];
  } while (offset < data.length);
  const digest = new Uint8Array(32);
  for (let i = 0; i < 32; i++) digest[i] = state[i >> 2] >> (i * 8);
  return digest;
}

/** Hashes several parts unambiguously. With a secret among them, it serves as a MAC or a key derivation. */
export function hash(...parts: (string | number)[]): Uint8Array {
  return blake2s(new TextEncoder().encode(JSON.stringify(parts)));
}

/** Bytes as lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + (byte + 256).toString(16).slice(1), '');
}

/** Hex as bytes. */
export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** The first 128 bits of `hash`, as hex. */
export function tag(...parts: (string | number)[]): string {
  return toHex(hash(...parts).subarray(0, 16));
}

/** Secure random bytes. */
export function systemEntropy(length: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(length));
}
