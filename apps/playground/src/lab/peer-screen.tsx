import type { Health } from '@batonkit/core';
import { Name } from '../ui/player-name.tsx';
import { explainFailure, STATUS_WORDS } from '../ui/wording.ts';
import type { Lab } from './lab.ts';
import type { LabPeer } from './lab-peer.ts';

const ANSWER_WORDS: Record<Health['answers'], string> = {
  firm: 'answers are firm',
  provisional: 'answers are provisional',
  held: 'answers are held',
};

/** One lab peer's screen, with the buttons that act on that peer alone. */
export function PeerScreen({ lab, peer }: { lab: Lab; peer: LabPeer }) {
  const { Screen } = lab.game;
  const isControlled = peer === lab.controlled;
  const isHost = peer.isAwake && peer.runtime.isHost();
  const notice = noticeFor(peer);
  const remedy = remedyFor(peer);
  return (
    <article className={`screen ${isHost ? 'hosting' : ''} ${isControlled ? 'controlled' : ''}`} aria-label={peer.name}>
      <header>
        <Name name={peer.name} colour={peer.colour} />
        {isHost && <span className="baton">host</span>}
        <span className={isControlled ? 'tag ready' : 'tag'}>{isControlled ? 'you' : 'bot'}</span>
        <span className="tools">
          {!isControlled && peer.isAwake && (
            <button type="button" onClick={() => lab.control(peer)}>
              Play as
            </button>
          )}
          {peer.isAwake && !peer.fault && (
            <button type="button" onClick={() => lab.break(peer, 'cut')}>
              Cut link
            </button>
          )}
          <button type="button" aria-label="Remove" disabled={lab.peers.length === 1} onClick={() => lab.remove(peer)}>
            ×
          </button>
        </span>
      </header>
      <div className={peer.isAwake ? 'stage' : 'stage stopped'}>
        {peer.hasJoined && <Screen runtime={peer.runtime} isControlled={isControlled} />}
        {lab.firstSide && !notice && (
          <p className={lab.firstSide.has(peer.slot) ? 'side first' : 'side'}>
            Side {lab.firstSide.has(peer.slot) ? 'A' : 'B'}: {ANSWER_WORDS[peer.runtime.getHealth().answers]}
          </p>
        )}
        {notice && (
          <p className="notice">
            {notice}
            {remedy && (
              <button type="button" onClick={() => lab.repair(peer)}>
                {remedy}
              </button>
            )}
          </p>
        )}
      </div>
    </article>
  );
}

function noticeFor({ fault, error, runtime }: LabPeer): string | undefined {
  const status = runtime.getStatus();
  if (fault === 'crashed') return 'Crashed, with no goodbye.';
  if (fault === 'frozen') return 'Frozen, like a sleeping phone.';
  if (status === 'closed' && error) return explainFailure(error.code);
  if (fault === 'cut') return 'Link cut: nothing gets in or out.';
  return status === 'playing' ? undefined : STATUS_WORDS[status];
}

function remedyFor({ fault, runtime }: LabPeer): string | undefined {
  if (runtime.getStatus() === 'closed') return 'Restart';
  return fault && (fault === 'cut' ? 'Heal link' : 'Wake');
}
