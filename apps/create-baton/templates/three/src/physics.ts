import RAPIER from '@dimforge/rapier3d-compat';

// Rapier is WebAssembly, which has to be ready before a match starts.
await RAPIER.init();

type Vector = { x: number; y: number; z: number };

/** All that the state keeps of a body. From this, a new host builds the same world. */
export interface Body {
  position: Vector;
  rotation: Vector & { w: number };
  velocity: Vector;
  spin: Vector;
}

/** The bodies of a match, by id. */
export interface Bodies {
  players: Record<string, Body>;
  crates: Record<string, Body>;
}

/** Half of each one's width, in metres. */
export const SIZES = { floor: 7, ball: 0.6, crate: 0.5 };

/** A Rapier world that follows the state. It cannot be in the state itself, so it is the game's `local`. */
export class Physics {
  readonly #world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
  readonly #bodies = new Map<string, RAPIER.RigidBody>();

  constructor(state: Bodies) {
    this.#world.createCollider(RAPIER.ColliderDesc.cuboid(SIZES.floor, 0.5, SIZES.floor).setTranslation(0, -0.5, 0));
    this.adopt(state);
  }

  /** Puts every body where the state has it, adding and removing bodies as needed. */
  adopt({ players, crates }: Bodies): void {
    const wanted = { ...players, ...crates };
    for (const [id, body] of this.#bodies) {
      if (id in wanted) continue;
      this.#world.removeRigidBody(body);
      this.#bodies.delete(id);
    }
    for (const [id, { position, rotation, velocity, spin }] of Object.entries(wanted)) {
      const body = this.#bodies.get(id) ?? this.#add(id, id in players);
      body.setTranslation(position, true);
      body.setRotation(rotation, true);
      body.setLinvel(velocity, true);
      body.setAngvel(spin, true);
    }
  }

  /** Changes a body's velocity by this much. */
  push(id: string, { x, y, z }: Vector): void {
    const body = this.#bodies.get(id);
    const mass = body?.mass() ?? 0;
    body?.applyImpulse({ x: x * mass, y: y * mass, z: z * mass }, true);
  }

  /** Moves the world on, and writes it back into the state. */
  step({ players, crates }: Bodies, dt: number): void {
    this.#world.timestep = dt;
    this.#world.step();
    for (const [id, body] of this.#bodies) {
      // Rapier's vectors are class instances, and the state holds only plain data.
      Object.assign(players[id] ?? crates[id], {
        position: { ...body.translation() },
        rotation: { ...body.rotation() },
        velocity: { ...body.linvel() },
        spin: { ...body.angvel() },
      });
    }
  }

  /** Rapier's memory is not garbage-collected. */
  free(): void {
    this.#world.free();
  }

  #add(id: string, isBall: boolean): RAPIER.RigidBody {
    const { ball, crate } = SIZES;
    const body = this.#world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setAngularDamping(isBall ? 4 : 0));
    const shape = isBall ? RAPIER.ColliderDesc.ball(ball) : RAPIER.ColliderDesc.cuboid(crate, crate, crate);
    this.#world.createCollider(shape.setDensity(isBall ? 4 : 1), body);
    this.#bodies.set(id, body);
    return body;
  }
}
