import { ArraySchema, Decoder, Encoder, MapSchema, type Schema, schema, t } from '@colyseus/schema';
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

/** @colyseus/schema's encoder and decoder alone: no room, no framing. */
export const colyseus: Contender = (workload, { scale, exact }) => {
  const schemas = new Schemas(exact);
  const collections: Collections = {
    inPlace: true,
    each: (dictionary, visit) => (dictionary as unknown as MapSchema).forEach(visit),
    get: (dictionary, key) => (dictionary as unknown as MapSchema).get(key),
    create: (shape, value) => schemas.create(shape, value) as typeof value,
  };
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
