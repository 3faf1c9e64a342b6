import type { PlayerId } from '@batonkit/core';
import type { RigidBody, World } from '@dimforge/rapier2d-compat';
import type { Point } from '../plane.ts';
import {
  BALL_RADIUS,
  type Body,
  type FootballState,
  GOAL_DEPTH,
  GOAL_HALF_WIDTH,
  HALF_LENGTH,
  HALF_WIDTH,
  PLAYER_RADIUS,
} from './pitch.ts';

/** Thick enough that the hardest shot cannot cross one in a tick. */
const WALL = 2;
const PLAYER_DAMPING = 4;
const TOP_SPEED = 8.5;
/** A body slower than this is stopped, so that a pitch at rest sends nothing. */
const REST_SPEED = 0.05;

let rapier: typeof import('@dimforge/rapier2d-compat');
let loading: Promise<void> | undefined;

/** Fetches and starts Rapier, which is larger than the rest of the site. Await it before a match is joined or hosted. */
export function loadEngine(): Promise<void> {
  loading ??= import('@dimforge/rapier2d-compat').then(
    async (module) => {
      await module.init();
      rapier = module;
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** The Rapier world of one copy of the match: the game's `local`. The state is the truth, and this only moves it on. */
export class Physics {
  readonly #world: World = new rapier.World({ x: 0, y: 0 });
  readonly #ball: RigidBody;
  readonly #players = new Map<PlayerId, RigidBody>();

  constructor(state: FootballState) {
    const besideGoal = (HALF_WIDTH + WALL - GOAL_HALF_WIDTH) / 2;
    for (const side of [-1, 1]) {
      this.#addWall(0, side * (HALF_WIDTH + WALL), HALF_LENGTH + WALL, WALL);
      this.#addWall(side * (HALF_LENGTH + GOAL_DEPTH + WALL), 0, WALL, HALF_WIDTH);
      for (const post of [-1, 1]) {
        this.#addWall(side * (HALF_LENGTH + WALL), post * (GOAL_HALF_WIDTH + besideGoal), WALL, besideGoal);
      }
    }
    this.#ball = this.#world.createRigidBody(
      rapier.RigidBodyDesc.dynamic().setLinearDamping(0.7).setAngularDamping(1.5),
    );
    this.#world.createCollider(rapier.ColliderDesc.ball(BALL_RADIUS).setDensity(0.4).setRestitution(0.6), this.#ball);
    this.adopt(state);
  }

  /** Puts every body where the state has it, adding and removing players' bodies as needed. */
  adopt({ players, ball }: FootballState): void {
    for (const [id, body] of this.#players) {
      if (players[id]) continue;
      this.#world.removeRigidBody(body);
      this.#players.delete(id);
    }
    for (const [id, player] of Object.entries(players)) place(this.#players.get(id) ?? this.#addPlayer(id), player);
    place(this.#ball, ball);
    this.#ball.setRotation(ball.angle, true);
    this.#ball.setAngvel(ball.spin, true);
  }

  /** Runs one tick, and writes the bodies back into the state. */
  step(state: FootballState, inputs: Readonly<Record<PlayerId, Point>>, dt: number): void {
    for (const [id, body] of this.#players) {
      const { x = 0, y = 0 } = inputs[id] ?? {};
      const push = (body.mass() * TOP_SPEED * PLAYER_DAMPING * dt) / Math.max(1, Math.hypot(x, y));
      body.applyImpulse({ x: x * push, y: y * push }, true);
    }
    this.#world.timestep = dt;
    this.#world.step();
    for (const [id, body] of this.#players) read(body, state.players[id]);
    read(this.#ball, state.ball);
    if (Math.abs(this.#ball.angvel()) < REST_SPEED) this.#ball.setAngvel(0, false);
    state.ball.angle = this.#ball.rotation();
    state.ball.spin = this.#ball.angvel();
  }

  /** Rapier's memory is not garbage-collected. */
  free(): void {
    this.#world.free();
  }

  #addWall(x: number, y: number, halfWidth: number, halfHeight: number): void {
    this.#world.createCollider(
      rapier.ColliderDesc.cuboid(halfWidth, halfHeight).setTranslation(x, y).setRestitution(0.6),
    );
  }

  #addPlayer(id: PlayerId): RigidBody {
    const body = this.#world.createRigidBody(
      rapier.RigidBodyDesc.dynamic().setLinearDamping(PLAYER_DAMPING).lockRotations(),
    );
    this.#world.createCollider(rapier.ColliderDesc.ball(PLAYER_RADIUS), body);
    this.#players.set(id, body);
    return body;
  }
}

function place(body: RigidBody, { x, y, vx, vy }: Body): void {
  body.setTranslation({ x, y }, true);
  body.setLinvel({ x: vx, y: vy }, true);
}

function read(body: RigidBody, into: Body): void {
  let velocity = body.linvel();
  if (Math.hypot(velocity.x, velocity.y) < REST_SPEED) {
    velocity = { x: 0, y: 0 };
    body.setLinvel(velocity, false);
  }
  const { x, y } = body.translation();
  Object.assign(into, { x, y, vx: velocity.x, vy: velocity.y });
}
