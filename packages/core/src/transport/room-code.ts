import { BatonError } from '../base/errors.ts';
import { systemEntropy } from '../base/hash.ts';

/** Crockford's base 32: no I, L, O or U, so nothing is mistaken for anything else. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 6;
/** Cyrillic and Greek capitals, and the Latin letters that they look like. */
const LOOK_ALIKES = ['ILOUАВЕКМНОРСТХУΑΒΕΖΗΙΚΜΝΟΡΤΥΧ', '110VABEKMH0PCTXYABEZH1KMN0PTYX'];

/** A random code of six characters, one of a billion, that is easy to read out and to type. */
export function createRoomCode(): string {
  return Array.from(systemEntropy(CODE_LENGTH), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** The code in a link: its `room`, `roomId` or `code` parameter, or else its last part. */
function codeInLink(link: string): string {
  const parameter = /[?&#](?:room|roomId|code)=([^&#]*)/i.exec(link)?.[1];
  const code =
    parameter ??
    link
      .replace(/\?[^#]*/, '')
      .split(/[/#]/)
      .findLast(Boolean) ??
    '';
  try {
    return decodeURIComponent(code.replaceAll('+', ' '));
  } catch {
    return code;
  }
}

/**
 * Takes a code as people type or paste it: any case, spaces, dashes, look-alike letters, a whole invite link.
 * Returns it as `createRoomCode` writes it, or throws `invalid-room-code`.
 */
export function parseRoomCode(text: string): string {
  const typed = String(text).slice(0, 4096).normalize('NFKC');
  const link = typed.split(/\s+/).find((word) => /[/?].*\w/.test(word));
  const code = (link ? codeInLink(link) : typed)
    .toUpperCase()
    .replace(/[\s\p{P}\p{Cf}<>`−]/gu, '')
    .replace(/./gu, (character) => LOOK_ALIKES[1][LOOK_ALIKES[0].indexOf(character)] ?? character);
  if (code.length !== CODE_LENGTH || [...code].some((character) => !ALPHABET.includes(character))) {
    const shown = JSON.stringify(typed.slice(0, 80));
    throw new BatonError(
      'invalid-room-code',
      `${shown} is not a room code: one has six letters and digits, like K7QF2M.`,
    );
  }
  return code;
}
