import type { BatonError } from '@batonkit/core';
import { useState } from 'react';
import { explainFailure } from '../ui/wording.ts';
import { type Invite, inviteUrl } from './invite.ts';

/** A fault that the match has survived. */
export function Warning({ error }: { error: BatonError }) {
  const [dismissed, dismiss] = useState<BatonError>();
  if (dismissed === error) return null;
  return (
    <p role="alert" className="panel problem">
      {explainFailure(error.code)} <small>{error.message}</small>{' '}
      <button type="button" className="link" onClick={() => dismiss(error)}>
        Dismiss
      </button>
    </p>
  );
}

/** A fault that has ended the match for this player, and what they can do next. */
export function Failure({ error, invite, setupUrl }: { error: BatonError; invite: Invite; setupUrl: string }) {
  return (
    <div role="alert" className="notice">
      {explainFailure(error.code)}
      <small>
        {error.message} ({error.code})
      </small>
      <span className="row">
        {error.code === 'room-full' && (
          <a className="button" href={inviteUrl({ ...invite, entry: 'watch' })}>
            Watch
          </a>
        )}
        <button type="button" onClick={() => location.reload()}>
          Try again
        </button>
        <a className="button" href={setupUrl}>
          Back
        </a>
      </span>
    </div>
  );
}
