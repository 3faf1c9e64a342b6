import { BatonError } from '@batonkit/core';

/** Scheme, an optional wildcard for subdomains, then host and port. Apps have schemes such as `capacitor://`. */
const ORIGIN = /^([a-z][\w+.-]*:\/\/)(\*\.)?([^/*\s]+)\/*$/;
const DEFAULT_PORT = /(?<=^http:.*):80(?=\/*$)|(?<=^https:.*):443(?=\/*$)/;

/** A test for the `Origin` header. Only browsers send one, and only they cannot lie in it, so its absence passes. */
export function originMatcher(allowed: readonly string[] | undefined): (origin: string | undefined) => boolean {
  if (!allowed || allowed.some((entry) => entry.trim() === '*')) return () => true;
  const matchers = allowed.map(entryMatcher);
  return (origin) => origin === undefined || matchers.some((matches) => matches(origin.toLowerCase()));
}

function entryMatcher(entry: string): (origin: string) => boolean {
  const parts = ORIGIN.exec(entry.trim().toLowerCase().replace(DEFAULT_PORT, ''));
  if (!parts) {
    throw new BatonError(
      'invalid-config',
      `"allowedOrigins" has "${entry}", which is not an origin. Write it like https://example.com or https://*.example.com.`,
    );
  }
  const [, scheme, wildcard, host] = parts;
  if (wildcard) return (origin) => origin.startsWith(scheme) && origin.endsWith(`.${host}`);
  return (origin) => origin === scheme + host;
}
