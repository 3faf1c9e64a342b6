import { useEffect, useEffectEvent, useReducer, useState } from 'react';
import type { Game } from '../games/game.ts';
import { GameChoice } from '../ui/choice.tsx';
import { Devtools } from '../ui/devtools.tsx';
import { explainFailure } from '../ui/wording.ts';
import { type Conditions, Lab } from './lab.ts';
import { PeerScreen } from './peer-screen.tsx';

const SLIDERS = [
  { key: 'roundTripMs', label: 'Latency', unit: 'ms round trip', max: 500, step: 10 },
  { key: 'jitterMs', label: 'Jitter', unit: 'ms', max: 200, step: 5 },
  { key: 'lossPercent', label: 'Loss', unit: '%', max: 30, step: 1 },
] as const;

export function LabPage({ initialGame }: { initialGame: Game }) {
  const [game, setGame] = useState(initialGame);
  const [conditions, setConditions] = useState<Conditions>({ roundTripMs: 80, jitterMs: 10, lossPercent: 1 });
  const { lab, hasFailed } = useLab(game, conditions);
  return (
    <>
      <section className="hero">
        <div>
          <h1>
            Crash the host. <em>The match goes on.</em>
          </h1>
          <p>Each screen is a separate player with its own runtime, on a network that you control.</p>
        </div>
        <GameChoice value={game} onChange={setGame} />
      </section>
      <section className="panel controls" aria-label="Controls">
        <div className="sliders">
          {SLIDERS.map(({ key, label, unit, max, step }) => (
            <label key={key}>
              <span>
                <b>{label}</b> {conditions[key]} {unit}
              </span>
              <input
                type="range"
                max={max}
                step={step}
                value={conditions[key]}
                onChange={(event) => setConditions({ ...conditions, [key]: event.target.valueAsNumber })}
              />
            </label>
          ))}
        </div>
        {lab && <RoomButtons lab={lab} />}
      </section>
      {!lab && (
        <output className="caption">{hasFailed ? explainFailure('create-failed') : `Loading ${game.title}…`}</output>
      )}
      {lab && (
        <>
          <output className={lab.caption ? 'caption news' : 'caption'} aria-label="What happened">
            {lab.caption || lab.game.howToPlay}
          </output>
          <div className="screens">
            {lab.peers.map((peer) => (
              <PeerScreen key={peer.slot} lab={lab} peer={peer} />
            ))}
          </div>
          {lab.peers
            .filter((peer) => peer.hasJoined)
            .map((peer) => (
              <Devtools key={peer.slot} game={lab.game} runtime={peer.runtime} isHidden={peer !== lab.controlled} />
            ))}
        </>
      )}
    </>
  );
}

function RoomButtons({ lab }: { lab: Lab }) {
  const host = lab.replaceableHost;
  return (
    <div className="row">
      <button type="button" className="primary" disabled={!host} onClick={() => host && lab.break(host, 'crashed')}>
        Crash the host
      </button>
      <button type="button" disabled={!host} onClick={() => host && lab.break(host, 'frozen')}>
        Freeze the host
      </button>
      <button type="button" disabled={!host} onClick={() => host && lab.handOver(host)}>
        Hand over
      </button>
      {lab.firstSide ? (
        <button type="button" onClick={() => lab.mendSplit()}>
          Mend the split
        </button>
      ) : (
        <button type="button" disabled={!lab.isWhole || lab.peers.length < 2} onClick={() => lab.split()}>
          Split the room
        </button>
      )}
      <button type="button" disabled={!lab.isWhole} onClick={() => lab.reloadEveryone()}>
        Reload everyone
      </button>
      <button type="button" disabled={!lab.hasRoom} onClick={() => lab.addPlayer()}>
        Add a player
      </button>
    </div>
  );
}

/** A new room for each game. The conditions change within it. */
function useLab(game: Game, conditions: Conditions): { lab: Lab | undefined; hasFailed: boolean } {
  const [lab, setLab] = useState<Lab>();
  const [failedGame, setFailedGame] = useState<Game>();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const open = useEffectEvent((chosen: Game) => new Lab(chosen, conditions, refresh));
  useEffect(() => {
    let isWanted = true;
    let opened: Lab | undefined;
    Promise.resolve(game.load?.()).then(
      () => {
        if (!isWanted) return;
        opened = open(game);
        setLab(opened);
      },
      () => setFailedGame(game),
    );
    return () => {
      isWanted = false;
      opened?.destroy();
      setLab(undefined);
      setFailedGame(undefined);
    };
  }, [game]);
  useEffect(() => lab?.setConditions(conditions), [lab, conditions]);
  return { lab, hasFailed: failedGame === game };
}
