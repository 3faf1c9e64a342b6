import type { Link } from '../link/link.ts';
import type { Session } from './session.ts';
import type { RuntimeStats } from './types.ts';

/** A runtime's link quality and traffic. */
export function collectStats({ links, authority, replica }: Session): RuntimeStats {
  const samples: [link: Link | undefined, loss: number][] = authority
    ? [...authority.seating.followers.values()].map(({ link, lossPercent }) => [link, lossPercent / 100])
    : [[replica.host, replica.loss]];
  const { bytesSent, bytesReceived } = links;
  const stats: RuntimeStats = { rttMs: 0, jitterMs: 0, loss: 0, bytesSent, bytesReceived, paths: {} };
  const count = samples.filter(([link]) => link).length;
  for (const [link, loss] of samples) {
    if (!link) continue;
    stats.rttMs += link.path.rttMs / count;
    stats.jitterMs += link.path.jitterMs / count;
    stats.loss += loss / count;
  }
  for (const link of links.all.values()) {
    const { via } = link.path.port;
    const { port, peerId } = (via ?? link).path;
    const diagnostics = port.transport.getDiagnostics?.();
    stats.paths[links.carry ? link.player : 'server'] = {
      transport: diagnostics?.type,
      route: diagnostics?.routes[peerId],
      via: via?.player,
      rttMs: link.path.rttMs,
    };
  }
  return stats;
}
