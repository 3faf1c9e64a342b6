import { Room } from '@colyseus/core';
import { type MapSchema, schema, t } from '@colyseus/schema';
import { type Arena, arena, POSITION, SPEED, TAU } from '../sync/workloads/entities.ts';
import { type Collections, PLAIN } from '../sync/workloads/workload.ts';
import { type Steering, steer, TICK_RATE } from './arena-game.ts';

/** The narrowest fields that keep the precision that Baton's game declares. */
const entityFields = () => ({
  x: t.quantized({ ...POSITION, bits: 16 }),
  y: t.quantized({ ...POSITION, bits: 16 }),
  angle: t.quantized({ min: 0, max: TAU, bits: 16 }),
  vx: t.quantized({ ...SPEED, bits: 16 }),
  vy: t.quantized({ ...SPEED, bits: 16 }),
  spin: t.quantized({ min: -0.1, max: 0.1, bits: 8 }),
  hp: t.uint8(),
  kind: t.string(),
});
const Entity = schema(entityFields());
const Player = schema({ ...entityFields(), name: t.string(), score: t.uint16() });
const State = schema({ tick: t.uint32(), players: t.map(Player), entities: t.map(Entity) });

const collections: Collections = {
  ...PLAIN,
  inPlace: true,
  each: (dictionary, visit) => (dictionary as unknown as MapSchema).forEach(visit),
  get: (dictionary, key) => (dictionary as unknown as MapSchema).get(key),
};

/** The same game as a Colyseus user would write it, with no Baton in it. It sends one patch a tick. */
export function nativeRoom(onTick: (room: object) => void): new () => Room {
  return class extends Room {
    override onCreate(): void {
      const { players, entities } = arena.setup(1);
      const state = new State();
      for (const [id, player] of Object.entries(players)) state.players.set(id, Object.assign(new Player(), player));
      for (const [id, entity] of Object.entries(entities)) state.entities.set(id, Object.assign(new Entity(), entity));
      this.state = state;

      const inputs = new Map<string, Steering>();
      this.onMessage('steer', (client, input: Steering) => inputs.set(client.sessionId, input));
      let tick = 0;
      this.setTimestep(() => {
        onTick(this);
        for (const input of inputs.values()) steer(state.players.get(`p${input.slot}`), input);
        arena.step(state as unknown as Arena, ++tick, collections, 1);
        this.broadcastPatch();
      }, 1000 / TICK_RATE);
      // After the timestep, or Colyseus would start a timer of its own in place of the patch timer.
      this.patchRate = null;
    }
  };
}
