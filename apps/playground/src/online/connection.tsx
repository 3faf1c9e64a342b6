import { useEffect, useEffectEvent, useState } from 'react';
import type { AnyRuntime } from '../games/game.ts';
import { ConfigSnippet } from './config-snippet.tsx';
import { type Invite, inviteUrl } from './invite.ts';
import { findTransport, isAvailable, openTransport, TRANSPORTS } from './transports.ts';

interface ConnectionProps {
  runtime: AnyRuntime;
  invite: Invite;
  onSwap(transport: string): void;
}

/** The invite link, and the transport that the match runs on. */
export function Connection(props: ConnectionProps) {
  const { invite } = props;
  return (
    <section className="panel stack" aria-label="Room">
      <InviteLink url={inviteUrl(invite)} />
      {/* A server's match lives on that server, so there is nowhere to take it. */}
      {!invite.isServerHosted && <TransportSwap {...props} />}
      <details>
        <summary>The config</summary>
        <ConfigSnippet invite={invite} />
      </details>
    </section>
  );
}

function InviteLink({ url }: { url: string }) {
  const [copied, setCopied] = useState<string>();
  // Where the clipboard is withheld, the link is still there to select.
  const copy = () =>
    navigator.clipboard?.writeText(url).then(
      () => setCopied(url),
      () => setCopied(undefined),
    );
  return (
    <div className="labelled">
      Invite
      <input type="text" aria-label="Invite link" readOnly value={url} onFocus={({ target }) => target.select()} />
      <button type="button" onClick={copy}>
        {copied === url ? 'Copied' : 'Copy'}
      </button>
    </div>
  );
}

function TransportSwap({ runtime, invite, onSwap }: ConnectionProps) {
  const [progress, setProgress] = useState({ isBusy: false, words: '' });
  const options = TRANSPORTS.filter((option) => isAvailable(option));

  /** Resolves to whether the match is now on that transport. */
  const swap = async (transport: string): Promise<boolean> => {
    const { title } = findTransport(transport);
    const finish = (words: string) => setProgress({ isBusy: false, words });
    setProgress({ isBusy: true, words: `Moving the match to ${title}…` });
    try {
      await runtime.switchTransport(await openTransport({ ...invite, transport }));
    } catch (error) {
      finish(`Could not move to ${title}, so play goes on as before. ${(error as Error).message}`);
      return false;
    }
    onSwap(transport);
    finish(`Moved to ${title}, in the same seat.`);
    return true;
  };

  const follow = useEffectEvent((senderId: string, transport: unknown) => {
    const option = options.find(({ id }) => id === transport && id !== invite.transport);
    if (option && senderId !== runtime.getPlayerId()) void swap(option.id);
  });
  useEffect(() => runtime.onEvent('swap', (senderId, transport) => follow(senderId, transport)), [runtime]);

  const lead = async (transport: string) => {
    if (await swap(transport)) runtime.broadcastEvent('swap', transport);
  };

  return (
    <>
      <label className="labelled">
        Transport
        <select value={invite.transport} disabled={progress.isBusy} onChange={({ target }) => lead(target.value)}>
          {options.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <output aria-label="Swap">
        <small>{progress.words || 'Change it in mid-match, and everyone moves with you.'}</small>
      </output>
    </>
  );
}
