import { type Context, defineGame, type PlayerId } from '@batonkit/core';

/** Pixels a second. */
export const WALK_SPEED = 200;
const BULLET_SPEED = 300;
const BULLET_RANGE = 1200;
const LANE_GAP = 400;

interface Walker {
  x: number;
  y: number;
  /** The tick on which the present walk began. */
  setOffAt: number;
  dx: number;
  firing: boolean;
}

/** What the shooter holds. */
export interface ShooterState {
  players: Record<PlayerId, Walker>;
  bullets: { id: string | number; owner: PlayerId; x: number; y: number; from: number }[];
  fired: number;
}

/** How the game varies from one measurement to the next. */
export interface ShooterOptions {
  tickRate?: number;
  sendRate?: number;
  predict?: boolean;
  /** Draws only one's own walker and bullets from the prediction. */
  ownOnly?: boolean;
  /** Numbers bullets by a counter in the state, not by `context.id()`. */
  countsIds?: boolean;
}

/** Each player walks along a lane of their own, and fires along it by an action or by a press. */
export function shooter({ tickRate = 60, sendRate, predict = true, ownOnly, countsIds }: ShooterOptions = {}) {
  const fire = (state: ShooterState, context: Pick<Context, 'id' | 'emit'>, owner: PlayerId): void => {
    const { x, y } = state.players[owner];
    const id = countsIds ? state.fired : context.id(owner);
    state.fired++;
    state.bullets.push({ id, owner, x, y, from: x });
    context.emit('bang', { owner, x });
  };
  const ownPaths = ({ bullets }: ShooterState, me: PlayerId): string[] => [
    `players.${me}`,
    ...bullets.flatMap(({ owner }, index) => (owner === me ? `bullets.${index}` : [])),
  ];
  return defineGame({
    tickRate,
    sendRate,
    predict,
    sync: { precision: { x: 0.01, y: 0.01 } },
    setup: (): ShooterState => ({ players: {}, bullets: [], fired: 0 }),
    smoothing: { predicted: ownOnly ? ownPaths : undefined },
    onPlayerJoin({ players }, id) {
      players[id] = { x: 0, y: LANE_GAP * Object.keys(players).length, setOffAt: 0, dx: 0, firing: false };
    },
    actions: { fire: { predict: true, apply: (state, context) => fire(state, context, context.playerId) } },
    tick(state, context) {
      const { dt, tick } = context;
      for (const [id, player] of Object.entries(state.players)) {
        const { dx = 0, firing = false } = (context.inputs[id] ?? {}) as Partial<Walker>;
        if (dx && !player.dx) player.setOffAt = tick;
        if (firing && !player.firing) fire(state, context, id);
        Object.assign(player, { x: player.x + dx * WALK_SPEED * dt, dx, firing });
      }
      for (const bullet of state.bullets) bullet.x += BULLET_SPEED * dt;
      state.bullets = state.bullets.filter(({ x, from }) => x - from < BULLET_RANGE);
    },
  });
}
