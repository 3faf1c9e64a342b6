import { ArraySchema, Decoder, Encoder, MapSchema, type Schema, StateView, schema, t } from '@colyseus/schema';
import { type Entity, swarm } from '../workloads/entities.ts';
import { type Collections, PRECISION, type Shape } from '../workloads/workload.ts';
import { assertSame, type Contender } from './contender.ts';

type Fields = Record<string, unknown>;
type SchemaClass = new () => Schema;

// Large enough that it never has to grow and encode again.
Encoder.BUFFER_SIZE = 8 << 20;

/** Turns shapes into schema classes, with the narrowest fields that keep the precision, and values into instances. */
class Schemas {
  #classes = new Map<Shape, SchemaClass>();
  #exact: boolean;

  constructor(exact: boolean) {
    this.#exact = exact;
  }

  classOf(shape: { fields: Record<string, Shape> }): SchemaClass {
    let type = this.#classes.get(shape);
    if (!type) {
      const fields = Object.entries(shape.fields).map(([name, field]) => [name, this.#declare(field)]);
      type = schema(Object.fromEntries(fields)) as unknown as SchemaClass;
      this.#classes.set(shape, type);
    }
    return type;
  }

  create(shape: Shape, value: unknown): unknown {
    if (typeof shape === 'string' || 'min' in shape) return value;
    if ('list' in shape) {
      const list = new ArraySchema<unknown>();
      for (const item of value as unknown[]) list.push(this.create(shape.list, item));
      return list;
    }
    if ('dictionary' in shape) {
      const dictionary = new MapSchema<unknown>();
      for (const [key, item] of Object.entries(value as Fields))
        dictionary.set(key, this.create(shape.dictionary, item));
      return dictionary;
    }
    const instance = new (this.classOf(shape))() as unknown as Fields;
    for (const name in shape.fields) instance[name] = this.create(shape.fields[name], (value as Fields)[name]);
    return instance;
  }

  #declare(shape: Shape): unknown {
    const child = (item: Shape): never =>
      (typeof item === 'string' ? item : this.classOf(item as { fields: Record<string, Shape> })) as never;
    if (typeof shape === 'string') return t[shape]();
    if ('list' in shape) return t.array(child(shape.list));
    if ('dictionary' in shape) return t.map(child(shape.dictionary));
    if ('fields' in shape) return t.ref(this.classOf(shape));
    return this.#exact
      ? t.float64()
      : t.quantized({ ...shape, bits: (shape.max - shape.min) / PRECISION < 255 ? 8 : 16 });
  }
}

function collectionsOf(schemas: Schemas): Collections {
  return {
    inPlace: true,
    each: (dictionary, visit) => (dictionary as unknown as MapSchema).forEach(visit),
    get: (dictionary, key) => (dictionary as unknown as MapSchema).get(key),
    create: (shape, value) => schemas.create(shape, value) as typeof value,
  };
}

/**
 * A `swarm` in which each player has a StateView of the entities that `choose` gives, encoded as a Colyseus room does.
 * With no players it has no views. The result runs a tick, and gives the bytes for each player.
 */
export function colyseusViews(
  scale: number,
  players: number,
  choose: (all: Entity[], seat: number) => Set<Entity>,
): () => number {
  const schemas = new Schemas(false);
  const { dictionary: shape } = (swarm.shape as { fields: Record<string, Shape> }).fields.entities as {
    dictionary: Shape;
  };
  const map = t.map(schemas.classOf(shape as { fields: Record<string, Shape> }) as never);
  const Root = schema({ tick: t.uint32(), entities: players ? map.view() : map }) as unknown as SchemaClass;
  const state = new Root() as Schema & { entities: MapSchema };
  state.entities = schemas.create({ dictionary: shape }, swarm.setup(scale).entities) as MapSchema;
  const encoder = new Encoder(state);
  const all = [...state.entities.values()];
  const seats = Array.from({ length: players }, () => ({ view: new StateView(), seen: new Set<Entity>() }));
  const collections = collectionsOf(schemas);
  let tick = 0;
  return () => {
    swarm.step(state as never, tick++, collections, scale);
    for (const [index, seat] of seats.entries()) {
      const seen = choose(all, index);
      for (const entity of seen) if (!seat.seen.has(entity)) seat.view.add(entity as never);
      for (const entity of seat.seen) if (!seen.has(entity)) seat.view.remove(entity as never);
      seat.seen = seen;
    }
    const position = { offset: 0 };
    const shared = encoder.encode(position).length;
    const total = seats.reduce((sum, { view }) => sum + encoder.encodeView(view, shared, position).length, 0);
    encoder.discardChanges();
    return players ? total / players : shared;
  };
}

/** @colyseus/schema's encoder and decoder alone: no room, no framing. */
export const colyseus: Contender = (workload, { scale, exact }) => {
  const schemas = new Schemas(exact);
  const collections = collectionsOf(schemas);
  const state = schemas.create(workload.shape, workload.setup(scale)) as Schema;
  const encoder = new Encoder(state);
  const decoder = new Decoder(new (state.constructor as SchemaClass)());
  decoder.decode(encoder.encodeAll());
  encoder.discardChanges();
  let tick = 0;
  let message: Uint8Array;
  return {
    host() {
      workload.step(state, tick++, collections, scale);
      message = encoder.encode();
      encoder.discardChanges();
      return message.length;
    },
    client() {
      decoder.decode(message);
    },
    snapshotBytes: () => encoder.encodeAll().length,
    verify: () => assertSame(decoder.state.toJSON(), state.toJSON(), 0),
  };
};
