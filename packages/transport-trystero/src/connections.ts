import type { RendezvousContext } from '@baton-internal/webrtc-kit';

/** Closes a connection so that Trystero notices: `close` alone fires no event. */
export function failConnection(connection: RTCPeerConnection): void {
  connection.close();
  connection.onconnectionstatechange?.(new Event('connectionstatechange'));
}

/**
 * The class for Trystero to make its connections from. Trystero says nothing of a peer until it has connected, and
 * ignores that peer for 23 s if the attempt stalls. This reports each answer, and ends each stall. It also reports a
 * connection that the browser refuses, which Trystero does not handle.
 */
export function watchedConnectionClass(
  joining: RendezvousContext['joining'],
  dialTimeoutMs: number,
  onRefused: (error: unknown) => void,
): typeof RTCPeerConnection {
  class WatchedConnection extends RTCPeerConnection {
    #isAnswered = false;
    #endAttempt: (() => void) | undefined;
    /**
     * A strategy that cannot trickle candidates waits 15 s for a STUN or TURN server that is out of reach. An event
     * with no candidate makes it send what it has.
     */
    readonly #gatherTimer = setTimeout(() => {
      if (this.iceGatheringState !== 'complete') joining.prolong();
      this.dispatchEvent(new Event('icecandidate'));
    }, dialTimeoutMs / 4);

    override setRemoteDescription(description: RTCSessionDescriptionInit): Promise<void> {
      // Later descriptions only add media.
      if (!this.#isAnswered) this.#startAttempt();
      return super.setRemoteDescription(description);
    }

    override close(): void {
      clearTimeout(this.#gatherTimer);
      this.#endAttempt?.();
      super.close();
    }

    #startAttempt(): void {
      this.#isAnswered = true;
      const endAnswer = joining.answered();
      const timer = setTimeout(() => failConnection(this), joining.dialTimeoutMs);
      this.#endAttempt = () => {
        this.#endAttempt = undefined;
        clearTimeout(timer);
        endAnswer();
      };
      this.addEventListener('connectionstatechange', () => {
        if (this.connectionState === 'connected') this.#endAttempt?.();
      });
    }
  }
  return new Proxy(WatchedConnection, {
    construct(target, args) {
      // Most strategies make a connection only for a peer that they have heard from.
      joining.prolong();
      try {
        return Reflect.construct(target, args);
      } catch (error) {
        onRefused(error);
        throw error;
      }
    },
  });
}
