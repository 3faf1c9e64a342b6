import { GameRuntime } from '@batonkit/core';
import type { Game } from '../game.ts';
import { angleTo } from '../plane.ts';
import { type SwarmRuntime, swarm } from './rules.ts';
import { SwarmScreen } from './screen.tsx';

export const swarmGame: Game<SwarmRuntime> = {
  id: 'swarm',
  title: 'Swarm',
  shows: '1,000 entities on little bandwidth',
  howToPlay: 'Steer your lantern with the arrow keys, WASD or a drag. Charm the fireflies, and do not outrun them.',
  frameRate: swarm.tickRate,
  maxPlayers: swarm.maxPlayers,
  join: (transport, options) => new GameRuntime(swarm, transport, options),
  Screen: SwarmScreen,
  think,
  thinkEveryMs: 400,
};

/** Strolls after one firefly for a few seconds, then after another. Each bot picks a different one. */
function think(runtime: SwarmRuntime): void {
  const { lanterns, motes } = runtime.getState();
  const me = lanterns[runtime.getPlayerId()];
  if (!me) return;
  const seat = Object.values(lanterns).indexOf(me);
  const goal = motes[(Math.floor(Date.now() / 5000) + seat * 100) % motes.length];
  const angle = angleTo(me, goal);
  runtime.setInput({ x: 0.4 * Math.cos(angle), y: 0.4 * Math.sin(angle) });
}
