import { bindEntities } from '@batonkit/core';
import { mountDevtools } from '@batonkit/devtools';
import * as THREE from 'three';
import { SIZES } from './game.ts';
import { byId, COLOURS, showPage } from './page.ts';
import type { Body } from './physics.ts';
import { joinRoom } from './room.ts';
import { onSteer } from './steering.ts';

const runtime = joinRoom();
if (import.meta.env.DEV) mountDevtools(runtime);
showPage(runtime);
await runtime.ready;

const stage = byId('stage');
onSteer(stage, (direction) => runtime.setInput(direction));

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setClearColor('#252c4a');
stage.append(renderer.domElement);
new ResizeObserver(() => {
  renderer.setDrawingBufferSize(stage.clientWidth, stage.clientHeight, Math.min(devicePixelRatio, 2));
}).observe(stage);

const camera = new THREE.PerspectiveCamera(45, 8 / 5);
camera.position.set(0, 13, 14);
camera.lookAt(0, -1.5, 0);

const sun = new THREE.DirectionalLight('white', 2);
sun.position.set(4, 10, 3);
const scene = new THREE.Scene().add(sun, new THREE.AmbientLight('white', 1));

function addMesh(geometry: THREE.BufferGeometry, color: string) {
  const mesh = new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color, flatShading: true }));
  scene.add(mesh);
  return mesh;
}
addMesh(new THREE.BoxGeometry(SIZES.floor * 2, 1, SIZES.floor * 2), '#5a659b').position.y = -0.5;

type Mesh = ReturnType<typeof addMesh>;
const followBody = {
  update(mesh: Mesh, { position, rotation }: Body) {
    mesh.position.copy(position);
    mesh.quaternion.set(rotation.x, rotation.y, rotation.z, rotation.w);
  },
  destroy(mesh: Mesh) {
    mesh.removeFromParent();
    mesh.material.dispose();
  },
};
const ball = new THREE.IcosahedronGeometry(SIZES.ball, 1);
const box = new THREE.BoxGeometry(SIZES.crate * 2, SIZES.crate * 2, SIZES.crate * 2);
const crates = bindEntities<Body, Mesh>({ ...followBody, create: () => addMesh(box, '#ffc53d') });
const players = bindEntities<Body & { seat: number }, Mesh>({
  ...followBody,
  create: ({ seat }) => addMesh(ball, COLOURS[seat]),
});

renderer.setAnimationLoop(() => {
  const state = runtime.getRenderState();
  crates.sync(state.crates);
  players.sync(state.players);
  renderer.render(scene, camera);
});
