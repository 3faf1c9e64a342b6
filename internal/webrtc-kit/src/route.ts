import type { Route } from '@batonkit/core';

/** The fields of WebRTC's stats that name the path in use. */
interface Stat {
  id: string;
  selectedCandidatePairId?: string;
  /** Firefox marks the pair itself. */
  selected?: boolean;
  nominated?: boolean;
  localCandidateId?: string;
  remoteCandidateId?: string;
  candidateType?: RTCIceCandidateType;
  relayProtocol?: string;
}

/** The route that a connection uses now, if its stats tell. */
export async function readRoute(connection: RTCPeerConnection): Promise<Route | undefined> {
  const stats: Stat[] = [];
  (await connection.getStats()).forEach((stat) => {
    stats.push(stat);
  });
  const byId = (id?: string) => stats.find((stat) => stat.id === id);
  const pairId = stats.find((stat) => stat.selectedCandidatePairId)?.selectedCandidatePairId;
  const pair = byId(pairId) ?? stats.find((stat) => stat.selected) ?? stats.find((stat) => stat.nominated);
  const [local, remote] = [byId(pair?.localCandidateId), byId(pair?.remoteCandidateId)];
  if (!local?.candidateType || !remote?.candidateType) return undefined;

  const types = [local.candidateType, remote.candidateType];
  if (types.includes('relay') || local.relayProtocol) return 'turn';
  // A remote peer-reflexive candidate is no sign of a NAT: its check may just have outrun its signalling.
  return types.includes('srflx') || local.candidateType === 'prflx' ? 'stun' : 'direct';
}
