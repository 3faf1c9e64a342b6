import { mountDevtools } from '@batonkit/devtools';
import { useEffect, useRef, useState } from 'react';
import type { AnyRuntime, Game } from '../games/game.ts';
import { profileOf } from '../games/profile.ts';

interface DevtoolsProps {
  game: Game;
  runtime: AnyRuntime;
  /** Whether it has buttons that break the link. The lab has its own. */
  hasControls?: boolean;
  /** A hidden one still keeps its log. */
  isHidden?: boolean;
}

/** A match from one player's side. */
export function Devtools({ game, runtime, hasControls = false, isHidden = false }: DevtoolsProps) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const container = place.current ?? undefined;
    return mountDevtools(runtime, { container, controls: hasControls, nameOf: (player) => profileOf(player).name });
  }, [runtime, hasControls]);
  useEffect(() => {
    if (!isHidden) Object.assign(window, { runtime });
  }, [runtime, isHidden]);

  return (
    <div className="devtools" hidden={isHidden}>
      <div ref={place} />
      <small>
        This is <code>@batonkit/devtools</code>, which any game can mount. The runtime is also in the console, as{' '}
        <code>runtime</code>. {game.frameRate && !isHidden && <JsonCost runtime={runtime} frameRate={game.frameRate} />}
      </small>
    </div>
  );
}

/** What the same frames would cost with no codec. */
function JsonCost({ runtime, frameRate }: { runtime: AnyRuntime; frameRate: number }) {
  const [bytes, setBytes] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setBytes(JSON.stringify(runtime.getState()).length), 2000);
    return () => clearInterval(timer);
  }, [runtime]);
  return (
    bytes > 0 && `Sent whole as JSON, its frames would cost ${Math.round((bytes * frameRate) / 1000)} kB a second.`
  );
}
