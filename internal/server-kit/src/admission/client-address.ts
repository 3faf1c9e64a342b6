import { isIP } from 'node:net';

/**
 * Who is really connecting. Each proxy appends the address that it saw to `X-Forwarded-For`, and the client can write
 * anything before that, so only the last `proxies` entries are believed.
 */
export function clientAddress(
  socketAddress: string | undefined,
  forwardedFor: string | undefined,
  proxies: number,
): string {
  const hops = proxies > 0 ? (forwardedFor?.split(',').slice(-proxies) ?? []) : [];
  return bareAddress(hops[0]) ?? bareAddress(socketAddress) ?? 'unknown';
}

/** What an address is counted under. One IPv6 subscriber holds a whole /64, so that counts as one address. */
export function addressGroup(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head, tail = []] = address.split('::').map((half) => (half ? half.split(':') : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups.slice(0, 4).join(':')}::/64`;
}

/** Whether an address from `clientAddress` is the server's own machine. A Unix socket has no address. */
export function isOwnMachine(address: string): boolean {
  return address === '::1' || address === 'unknown' || address.startsWith('127.');
}

/** Drops the port, brackets, zone and IPv4 mapping that proxies and sockets add, and settles on one spelling. */
function bareAddress(text = ''): string | undefined {
  const address = text
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  const version = isIP(address);
  if (version === 6) return new URL(`http://[${address}]`).hostname.slice(1, -1);
  return version ? address : undefined;
}
