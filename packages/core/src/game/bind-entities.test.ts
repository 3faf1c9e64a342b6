import { expect, it } from 'vitest';
import { bindEntities } from './bind-entities.ts';

function bind() {
  const log = [];
  const binding = bindEntities({
    create: (_, id) => log.push(`create ${id}`) && id,
    update: (drawn, { x }) => log.push(`${drawn} at ${x}`),
    destroy: (drawn) => log.push(`destroy ${drawn}`),
  });
  return { ...binding, take: () => log.splice(0) };
}

it.each([
  ['an array', (items) => items],
  ['a record', (items) => Object.fromEntries(items.map((item) => [item.id, item]))],
  ['a Map', (items) => new Map(items.map((item) => [item.id, item]))],
])('follows the members of %s by id', (_, make) => {
  const { sync, clear, take } = bind();
  const at = (id, x) => ({ id, x });
  sync(make([at(0, 1), at('b', 2)]));
  expect(take()).toEqual(['create 0', '0 at 1', 'create b', 'b at 2']);
  sync(make([at('b', 3), at('c', 4)]));
  expect(take()).toEqual(['b at 3', 'create c', 'c at 4', 'destroy 0']);
  clear();
  clear();
  sync(make([at('b', 5)]));
  expect(take()).toEqual(['destroy b', 'destroy c', 'create b', 'b at 5']);
});

it.each([
  [[{ x: 1 }], /Entity 0 of the array has no id/],
  [[{ id: 1 }, { id: 1 }], /Two entities have the id "1"/],
])('refuses %j, and still destroys all that it made', (items, message) => {
  const { sync, clear, take } = bind();
  expect(() => sync(items)).toThrow(message);
  clear();
  const log = take();
  expect(log.filter((line) => line.startsWith('destroy'))).toHaveLength(
    log.filter((line) => line.startsWith('create')).length,
  );
});

it('needs only create', () => {
  let made = 0;
  const { sync, clear } = bindEntities({ create: () => void made++ });
  for (const entities of [{ a: 1 }, { a: 2 }, {}, { a: 3 }]) sync(entities);
  clear();
  expect(made).toBe(2);
});
