import { BatonError } from '../base/errors.ts';

/** How a renderer makes, moves and removes what it draws for one entity. */
export interface EntityHooks<Entity, Drawn> {
  /** Called when an entity first appears. `update` follows at once. */
  create(entity: Entity, id: string): Drawn;
  /** Called for every entity on every `sync`. */
  update?(drawn: Drawn, entity: Entity): void;
  /** Called once, when the entity has gone or on `clear`. */
  destroy?(drawn: Drawn): void;
}

/** What `bindEntities` returns. */
export interface EntityBinding<Entity> {
  /** Brings what is drawn in line with a record, a Map, or an array of things that each have an `id`. */
  sync(entities: Readonly<Record<string, Entity>> | ReadonlyMap<unknown, Entity> | readonly Entity[]): void;
  /** Destroys all that is drawn. The next `sync` starts afresh. */
  clear(): void;
}

/** Keeps one sprite or mesh for each member of a collection, for any renderer. Call `sync` on each drawn frame. */
export function bindEntities<Entity, Drawn>(hooks: EntityHooks<Entity, Drawn>): EntityBinding<Entity> {
  const bound = new Map<unknown, { drawn: Drawn; round: number }>();
  let round = 0;

  const show = (entity: Entity, id: unknown): void => {
    let entry = bound.get(id);
    if (entry?.round === round) {
      throw new BatonError('invalid-argument', `Two entities have the id "${String(id)}". Use context.id().`);
    }
    if (!entry) {
      entry = { drawn: hooks.create(entity, String(id)), round };
      bound.set(id, entry);
    }
    entry.round = round;
    hooks.update?.(entry.drawn, entity);
  };
  const showItem = (entity: Entity, index: number): void => {
    const id = (entity as { id?: unknown } | undefined)?.id;
    if (id === undefined || id === null) {
      throw new BatonError('invalid-argument', `Entity ${index} of the array has no id. Give it context.id().`);
    }
    show(entity, id);
  };
  const sync: EntityBinding<Entity>['sync'] = (entities) => {
    round++;
    if (Array.isArray(entities)) entities.forEach(showItem);
    else if (entities instanceof Map) entities.forEach(show);
    else for (const id in entities) show((entities as Record<string, Entity>)[id], id);
    bound.forEach((entry, id) => {
      if (entry.round === round) return;
      bound.delete(id);
      hooks.destroy?.(entry.drawn);
    });
  };
  return { sync, clear: () => sync([]) };
}
