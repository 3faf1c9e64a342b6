import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BatonError } from '@batonkit/core';

/** Where `--store` says to keep matches. */
export type StoreAddress = { url: string } | { directory: string };

/** An optional user and password, a host, a port, and an optional database. */
const HOST_AND_PORT = /^(?:[^/\\\s]*@)?(?:[\w.-]+|\[[\da-f:]+\]):\d{2,5}(?:\/\d*)?$/i;

/**
 * Reads `--store` as people write it. Env files and unit files pass quotes, `~` and `$NAME` on as they are, and each
 * would otherwise become a folder of that name. Throws `invalid-config`, which never repeats a password.
 */
export function parseStoreAddress(given: string, home: string = homedir()): StoreAddress {
  const text = given.trim().replace(/^(["'])\s*(.*?)\s*\1$/s, '$2');
  if (/^rediss?:\/\//i.test(text)) return { url: text.replace(/^\w+/, (scheme) => scheme.toLowerCase()) };
  if (/^file:\/\/\//i.test(text)) return { directory: fileURLToPath(text) };
  if (HOST_AND_PORT.test(text)) return { url: `redis://${text}` };
  if (/^~([/\\]|$)/.test(text)) return { directory: join(home, text.slice(1)) };
  const fault = faultOf(text);
  if (!fault) return { directory: text };
  const advice = 'Write a folder like ./matches, or a URL like redis://127.0.0.1:6379';
  throw new BatonError('invalid-config', `The store (--store or BATON_STORE) ${fault}. ${advice}.`);
}

function faultOf(text: string): string | undefined {
  if (!text || /^(undefined|null)$/.test(text)) return 'has no value';
  if (/^["']|["']$/.test(text)) return 'has a stray quote';
  if (/^(\$[{(a-z_]|%\w+%)/i.test(text)) return 'starts with a variable that nothing has filled in';
  if (text.startsWith('~')) return 'names another user\'s home with "~"';
  if (/^(localhost|\d+(\.\d+){3}|:\d+)$/i.test(text)) return 'is only part of an address';
  // A drive letter is the one colon that a folder's first part is likely to have.
  if (/^[^/\\]{2,}:|^rediss?\/\//i.test(text)) return 'looks like an address, and not one of Redis';
  return undefined;
}
