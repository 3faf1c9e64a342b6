import { bindEntities, type StateOf } from '@batonkit/core';
import { mountDevtools } from '@batonkit/devtools';
import * as Phaser from 'phaser';
import { FIELD, type game, RADIUS } from './game.ts';
import { byId, COLOURS, showPage } from './page.ts';
import { joinRoom } from './room.ts';
import { onSteer } from './steering.ts';

type State = StateOf<typeof game>;
const GOLD = 0xffc53d;

const runtime = joinRoom();
if (import.meta.env.DEV) mountDevtools(runtime);
showPage(runtime);
await runtime.ready;
onSteer(byId('stage'), (direction) => runtime.setInput(direction));

/** Phaser only draws. Whatever players share is moved in game.ts, so that any of them can take over as host. */
class Field extends Phaser.Scene {
  readonly #stars = bindEntities<State['stars'][number], Phaser.GameObjects.Star>({
    create: () => this.add.star(0, 0, 5, 6, 14, GOLD),
    update: (shape, { x, y }) => shape.setPosition(x, y),
    destroy: (shape) => shape.destroy(),
  });

  readonly #players = bindEntities<State['players'][string], Phaser.GameObjects.Arc>({
    create: ({ seat }, id) => {
      const shape = this.add.circle(0, 0, RADIUS, Phaser.Display.Color.HexStringToColor(COLOURS[seat]).color);
      return id === runtime.getPlayerId() ? shape.setStrokeStyle(3, 0xffffff) : shape;
    },
    update: (shape, { x, y }) => shape.setPosition(x, y),
    destroy: (shape) => shape.destroy(),
  });

  create() {
    runtime.onEvent('collected', (_, { x, y }) => {
      const ring = this.add.circle(x, y, RADIUS).setStrokeStyle(3, GOLD);
      this.tweens.add({ targets: ring, scale: 3, alpha: 0, duration: 400, onComplete: () => ring.destroy() });
    });
  }

  override update() {
    const { stars, players } = runtime.getRenderState();
    this.#stars.sync(stars);
    this.#players.sync(players);
  }
}

new Phaser.Game({ ...FIELD, parent: 'stage', backgroundColor: '#252c4a', scene: Field, input: false, banner: false });
