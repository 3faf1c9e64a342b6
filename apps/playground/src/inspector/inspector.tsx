import { useEffect, useState } from 'react';
import type { AnyRuntime, Game } from '../games/game.ts';
import { findProfile, profileOf } from '../games/profile.ts';
import { Toggle } from '../ui/toggle.tsx';
import { formatBytes } from '../ui/wording.ts';
import { Chart } from './chart.tsx';
import type { Journal } from './journal.ts';
import { Peers } from './peers.tsx';
import { StateTree } from './state-tree.tsx';
import { useSamples } from './use-samples.ts';

/** A match from one player's side. It refreshes with each sample, not with each frame. */
export function Inspector({ game, runtime, journal }: { game: Game; runtime: AnyRuntime; journal: Journal }) {
  const samples = useSamples(runtime);
  useEffect(() => journal.followRoom(runtime), [journal, runtime]);
  useEffect(() => void Object.assign(window, { runtime }), [runtime]);
  const state = runtime.getState();

  return (
    <section className="inspector" aria-label="Inspector">
      <header>
        <h2>Inspector</h2>
        <p>
          As <bdi>{findProfile(runtime.getPlayers(), runtime.getPlayerId()).name}</bdi> sees it. Also in the console, as{' '}
          <code>runtime</code>.
        </p>
      </header>
      <div className="pane">
        <h3>Peers</h3>
        <Peers runtime={runtime} />
      </div>
      <div className="pane">
        <Chart
          title="Round trip"
          series={[{ label: '', values: samples.map((sample) => sample.rttMs) }]}
          format={(ms) => `${Math.round(ms)} ms`}
        />
        <Chart
          title="Bytes a second"
          series={[
            { label: 'in', values: samples.map((sample) => sample.received) },
            { label: 'out', values: samples.map((sample) => sample.sent) },
          ]}
          format={formatBytes}
        />
        {game.frameRate && (
          <small>
            Each frame sent whole as JSON: {formatBytes(JSON.stringify(state).length * game.frameRate)} a second.
          </small>
        )}
      </div>
      <section className="pane" aria-label="State">
        <h3>State</h3>
        <StateTree value={state} />
      </section>
      <Log journal={journal} />
    </section>
  );
}

function Log({ journal }: { journal: Journal }) {
  const [showsActions, setShowsActions] = useState(true);
  return (
    <div className="pane">
      <h3>
        Log
        <Toggle isOn={showsActions} onChange={setShowsActions}>
          actions
        </Toggle>
      </h3>
      <ol className="log" aria-label="Log">
        {journal.entries
          .filter(({ kind }) => showsActions || kind !== 'action')
          .map(({ id, atMs, kind, about, text }) => (
            <li key={id} className={kind}>
              <small>{(atMs / 1000).toFixed(1)}</small> {about && <bdi>{profileOf(about).name}</bdi>} {text}
            </li>
          ))}
      </ol>
    </div>
  );
}
