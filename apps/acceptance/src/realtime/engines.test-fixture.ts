import { defineGame } from '@batonkit/core';
import RAPIER from '@dimforge/rapier2d-compat';
import * as planck from 'planck';

await RAPIER.init();

/** Each engine behind one small face: a floor, and unit boxes that are put, pushed, stepped and read. */
const ENGINES = {
  rapier() {
    const world = new RAPIER.World({ x: 0, y: -10 });
    world.createCollider(RAPIER.ColliderDesc.cuboid(500, 1).setTranslation(0, -1));
    return {
      add() {
        const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setCanSleep(false));
        world.createCollider(RAPIER.ColliderDesc.cuboid(0.5, 0.5), body);
        return body;
      },
      remove: (body) => world.removeRigidBody(body),
      put(body, { x, y, angle, vx, vy, spin }) {
        body.setTranslation({ x, y }, true);
        body.setRotation(angle, true);
        body.setLinvel({ x: vx, y: vy }, true);
        body.setAngvel(spin, true);
      },
      push: (body, x) => body.applyImpulse({ x, y: 0 }, true),
      step(dt) {
        world.timestep = dt;
        world.step();
      },
      read: (body) => ({
        ...body.translation(),
        angle: body.rotation(),
        vx: body.linvel().x,
        vy: body.linvel().y,
        spin: body.angvel(),
      }),
      free: () => world.free(),
    };
  },
  planck() {
    const world = new planck.World({ gravity: { x: 0, y: -10 }, allowSleep: false });
    world.createBody({ position: { x: 0, y: -1 } }).createFixture(new planck.Box(500, 1));
    return {
      add() {
        const body = world.createDynamicBody();
        body.createFixture(new planck.Box(0.5, 0.5), { density: 1, friction: 0.5 });
        return body;
      },
      remove: (body) => world.destroyBody(body),
      put(body, { x, y, angle, vx, vy, spin }) {
        body.setTransform({ x, y }, angle);
        body.setLinearVelocity({ x: vx, y: vy });
        body.setAngularVelocity(spin);
      },
      push: (body, x) => body.applyLinearImpulse({ x, y: 0 }, body.getWorldCenter(), true),
      step: (dt) => world.step(dt),
      read: (body) => ({
        ...body.getPosition(),
        angle: body.getAngle(),
        vx: body.getLinearVelocity().x,
        vy: body.getLinearVelocity().y,
        spin: body.getAngularVelocity(),
      }),
      free() {},
    };
  },
};

export const STACK_HEIGHT = 6;
const boxAt = (x, y) => ({ x, y, angle: 0, vx: 0, vy: 0, spin: 0 });

/** A stack of boxes, and one box for each player to push. `counts` tells how many worlds were made, and are open. */
export function stackGame(engine, { adopts = true, ...extra } = {}) {
  const counts = { made: 0, open: 0 };
  function adopt({ world, bodies }, { boxes }) {
    for (const [id, body] of bodies) {
      if (boxes[id]) continue;
      world.remove(body);
      bodies.delete(id);
    }
    for (const [id, box] of Object.entries(boxes)) {
      if (!bodies.has(id)) bodies.set(id, world.add());
      world.put(bodies.get(id), box);
    }
  }
  const game = defineGame({
    tickRate: 60,
    sendRate: 20,
    sync: { precision: { 'boxes.*.*': 0.001 } },
    setup: () => ({
      lanes: 0,
      boxes: Object.fromEntries(Array.from({ length: STACK_HEIGHT }, (_, i) => [`box${i}`, boxAt(0, 0.5 + i * 1.1)])),
    }),
    local: {
      create(state) {
        const local = { world: ENGINES[engine](), bodies: new Map() };
        adopt(local, state);
        counts.made++;
        counts.open++;
        return local;
      },
      adopt: adopts ? adopt : undefined,
      dispose({ world }) {
        world.free();
        counts.open--;
      },
    },
    onPlayerJoin(state, id, context) {
      state.boxes[id] = boxAt(50 * ++state.lanes, 0.5);
      if (!adopts) adopt(context.local, state);
    },
    actions: {
      topple(state) {
        state.boxes.box0.vx = 20;
      },
      cheat: {
        predict: true,
        apply(_, { local, reject }) {
          local.world.push(local.bodies.get('box0'), 100);
          reject('No.');
        },
      },
    },
    tick(state, { local: { world, bodies }, inputs, dt }) {
      for (const id in inputs) world.push(bodies.get(id), inputs[id] * 12 * dt);
      world.step(dt);
      for (const [id, body] of bodies) Object.assign(state.boxes[id], world.read(body));
    },
    ...extra,
  });
  return { game, counts };
}
