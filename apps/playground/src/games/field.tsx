import type { Player, PlayerId } from '@batonkit/core';
import { useEffect, useRef } from 'react';
import { onEachFrame } from './frames.ts';
import type { AnyRuntime, ScreenProps } from './game.ts';
import { NIGHT } from './paint.ts';
import { HEIGHT, type Point, WIDTH } from './plane.ts';
import { type Profile, profileOf } from './profile.ts';
import { listenToControls } from './steering.ts';

/** Who is who, for drawing. */
export type Roster = Map<PlayerId, Profile & Pick<Player, 'connected' | 'isHost'> & { isMe: boolean }>;

interface FieldProps<Runtime> extends ScreenProps<Runtime> {
  label: string;
  /** Draws one frame on a cleared canvas of `WIDTH` by `HEIGHT`. */
  draw(context: CanvasRenderingContext2D, runtime: Runtime, roster: Roster): void;
  /** What the space bar does, and the label of the button that does the same. */
  fire?: { label: string; act(runtime: Runtime): void };
}

type SteeredRuntime = AnyRuntime & { setInput(direction: Point): void };

/** A canvas that redraws itself outside React, and takes the keyboard and the pointer. */
export function Field<Runtime extends SteeredRuntime>({
  runtime,
  isControlled,
  label,
  draw,
  fire,
}: FieldProps<Runtime>) {
  const canvasRef = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const canvas = canvasRef.current;
    const context = canvas?.getContext('2d', { alpha: false });
    if (!canvas || !context) return;
    let roster = rosterOf(runtime);
    const paint = () => {
      const scale = canvas.width / WIDTH;
      context.setTransform(scale, 0, 0, scale, 0, 0);
      context.fillStyle = NIGHT;
      context.fillRect(0, 0, WIDTH + 1, HEIGHT + 1);
      draw(context, runtime, roster);
    };
    let isInView = true;
    const visibility = new IntersectionObserver((entries) => {
      isInView = entries[entries.length - 1].isIntersecting;
    });
    const size = new ResizeObserver(() => {
      canvas.width = Math.round(canvas.clientWidth * Math.min(devicePixelRatio, 2));
      canvas.height = Math.round((canvas.width * HEIGHT) / WIDTH);
      paint();
    });
    visibility.observe(canvas);
    size.observe(canvas);
    const stopFollowing = runtime.onPlayersChange(() => {
      roster = rosterOf(runtime);
    });
    const stopPainting = onEachFrame(() => isInView && runtime.getStatus() !== 'closed' && paint());
    return () => {
      stopPainting();
      stopFollowing();
      visibility.disconnect();
      size.disconnect();
    };
  }, [runtime, draw]);

  const act = fire?.act;
  useEffect(() => {
    if (!isControlled || !canvasRef.current) return;
    return listenToControls(canvasRef.current, {
      steer: (direction) => runtime.setInput(direction),
      fire: act && (() => act(runtime)),
    });
  }, [runtime, isControlled, act]);

  return (
    <div className="field" style={{ aspectRatio: `${WIDTH} / ${HEIGHT}` }}>
      <canvas ref={canvasRef} role="img" aria-label={label} className={isControlled ? 'steerable' : undefined} />
      {isControlled && fire && (
        <button
          type="button"
          className="fire"
          // A second finger makes no click while the first is steering, so a pointer fires as it goes down.
          onPointerDown={() => fire.act(runtime)}
          // That leaves the keyboard's clicks, which have a `detail` of 0.
          onClick={({ detail }) => detail === 0 && fire.act(runtime)}
        >
          {fire.label}
        </button>
      )}
    </div>
  );
}

function rosterOf(runtime: AnyRuntime): Roster {
  const me = runtime.getPlayerId();
  return new Map(
    runtime.getPlayers().map((player) => [player.id, { ...player, ...profileOf(player), isMe: player.id === me }]),
  );
}
