import { type SubmitEvent, useEffect, useState } from 'react';
import type { AnyRuntime } from '../games/game.ts';
import { findProfile, type Profile } from '../games/profile.ts';
import { Name } from '../ui/player-name.tsx';

const MAX_LINES = 50;
const MAX_LINE_LENGTH = 200;

export function Chat({ runtime }: { runtime: AnyRuntime }) {
  const [lines, setLines] = useState<readonly { id: number; sender: Profile; text: string }[]>([]);
  const [draft, setDraft] = useState('');

  useEffect(
    () =>
      runtime.onEvent('chat', (senderId, payload) => {
        if (typeof payload !== 'string') return;
        const line = { sender: findProfile(runtime.getPlayers(), senderId), text: payload.slice(0, MAX_LINE_LENGTH) };
        setLines((earlier) => [{ ...line, id: (earlier[0]?.id ?? 0) + 1 }, ...earlier].slice(0, MAX_LINES));
      }),
    [runtime],
  );

  const send = (event: SubmitEvent) => {
    event.preventDefault();
    if (draft.trim()) runtime.broadcastEvent('chat', draft);
    setDraft('');
  };

  return (
    <form className="panel stack chat" onSubmit={send}>
      <h2>Chat</h2>
      <ol aria-label="Chat" aria-live="polite">
        {lines.map(({ id, sender, text }) => (
          <li key={id}>
            <Name {...sender} /> <bdi>{text}</bdi>
          </li>
        ))}
      </ol>
      <div className="row">
        <input
          type="text"
          aria-label="Message"
          placeholder="Say something"
          maxLength={MAX_LINE_LENGTH}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
        <button type="submit">Send</button>
      </div>
    </form>
  );
}
