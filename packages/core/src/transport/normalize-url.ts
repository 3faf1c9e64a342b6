import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';

/** Browsers let a secure page reach these without TLS. */
const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/;
/** An IP address, a bare machine name or an mDNS name: unlikely to have a certificate. */
const LOCAL_NETWORK = /^[\d.]+$|^[^.]+$|\.local$/;

/**
 * Takes a server's address as people write it: with stray spaces or quotes, `http` for `ws` or the reverse, a
 * trailing slash, no scheme, or only a path on the page's own server. Returns it with a scheme of the given kind and
 * no trailing slash. With no scheme, public names get TLS and local ones do not.
 *
 * Throws `invalid-config` for what is no address, and `mixed-content` for one that the browser would block.
 */
export function normalizeUrl(text: string, kind: 'ws' | 'http'): string {
  const page: Location | undefined = globalThis.location;
  const isPageSecure = page?.protocol === 'https:';
  const [, scheme, tls, rest] = /^(?:(ws|http)(s?):\/\/|\/\/)?(.*)/is.exec(
    text.replace(/^["'\s]+|["'\s]+$/g, ''),
  ) as RegExpExecArray;
  const isPath = !scheme && rest[0] === '/';
  const address = isPath ? page?.host + rest : rest;
  let url: URL;
  try {
    if (/^\w+:\/|^(ws|http)s?\/\//i.test(rest) || (isPath && !page)) throw text;
    url = new URL(`http://${address}`);
  } catch {
    throw new BatonError(
      'invalid-config',
      DEV ? `"${text}" is not a server address. Write it like ${kind}s://example.com.` : `Invalid URL ${text}`,
    );
  }
  const isLoopback = LOOPBACK.test(url.hostname);
  const isSecure = scheme
    ? tls
    : isPath
      ? isPageSecure
      : !isLoopback && (isPageSecure || !LOCAL_NETWORK.test(url.hostname));
  if (isPageSecure && !isSecure && !isLoopback) {
    throw new BatonError(
      'mixed-content',
      DEV
        ? `This page came over https, so the browser blocks ${kind}://${url.host}. Give that server TLS and use ${kind}s://.`
        : `${url.host} needs TLS.`,
    );
  }
  // Parsed again under its final scheme, which decides whether a port such as 80 is the default.
  url = new URL(`${kind}${isSecure ? 's' : ''}://${address}`);
  return url.origin + url.pathname.replace(/\/+$/, '') + url.search;
}
