import type { Player, PlayerId } from '@batonkit/core';
import { type ReactNode, useEffect, useRef } from 'react';
import { onEachFrame } from './frames.ts';
import type { AnyRuntime } from './game.ts';
import { type Profile, profileOf } from './profile.ts';
import { type Controls, listenToControls } from './steering.ts';

/** Who is who, for drawing. */
export type Cast = Map<PlayerId, Profile & Pick<Player, 'connected' | 'isHost'> & { isMe: boolean }>;

interface FieldProps<Runtime> {
  runtime: Runtime;
  label: string;
  /** The world's size. `draw` works in these units. */
  width: number;
  height: number;
  draw(context: CanvasRenderingContext2D, runtime: Runtime, cast: Cast): void;
  /** Undefined while a bot plays. */
  controls: Controls | undefined;
  children?: ReactNode;
}

/** A canvas that redraws itself outside React, and takes the keyboard and the pointer. */
export function Field<Runtime extends AnyRuntime>(props: FieldProps<Runtime>) {
  const { runtime, label, width, height, draw, controls, children } = props;
  const canvasRef = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const canvas = canvasRef.current;
    const context = canvas?.getContext('2d', { alpha: false });
    if (!canvas || !context) return;
    let cast = castOf(runtime);
    const paint = () => {
      const scale = canvas.width / width;
      context.setTransform(scale, 0, 0, scale, 0, 0);
      draw(context, runtime, cast);
    };
    let isInView = true;
    const visibility = new IntersectionObserver((entries) => {
      isInView = entries[entries.length - 1].isIntersecting;
    });
    const size = new ResizeObserver(() => {
      canvas.width = Math.round(canvas.clientWidth * Math.min(devicePixelRatio, 2));
      canvas.height = Math.round((canvas.width * height) / width);
      paint();
    });
    visibility.observe(canvas);
    size.observe(canvas);
    const stopFollowing = runtime.onPlayersChange(() => {
      cast = castOf(runtime);
    });
    const stopPainting = onEachFrame(() => isInView && runtime.getStatus() !== 'closed' && paint());
    return () => {
      stopPainting();
      stopFollowing();
      visibility.disconnect();
      size.disconnect();
    };
  }, [runtime, width, height, draw]);

  useEffect(() => {
    if (controls && canvasRef.current) return listenToControls(canvasRef.current, controls);
  }, [controls]);

  return (
    <div className="field" style={{ aspectRatio: `${width} / ${height}` }}>
      <canvas ref={canvasRef} role="img" aria-label={label} className={controls && 'steerable'} />
      {children}
    </div>
  );
}

function castOf(runtime: AnyRuntime): Cast {
  const me = runtime.getPlayerId();
  return new Map(
    runtime.getPlayers().map((player) => [player.id, { ...player, ...profileOf(player), isMe: player.id === me }]),
  );
}
