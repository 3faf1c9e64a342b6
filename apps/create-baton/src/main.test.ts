import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { packageName } from './scaffold.ts';

let home: string;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'baton-create-'));
  mkdirSync(join(home, 'packed'));
  for (const name of ['core', 'devtools', 'react', 'testing', 'transport-peerjs', 'transport-ws', 'turns', 'vite']) {
    for (const version of ['0.9.0', '0.10.0'])
      writeFileSync(join(home, `packed/batonkit-${name}-${version}.tgz`), version);
  }
  return () => rmSync(home, { recursive: true });
});

function create(...args) {
  const command = [join(import.meta.dirname, 'main.ts'), '--tarballs', 'packed', ...args];
  const env = { ...process.env, BATON_CALLER_FOLDER: home };
  return spawnSync(process.execPath, command, { env, encoding: 'utf8' });
}
const read = (path) => readFileSync(join(home, path), 'utf8');

test('makes the default template where it was called from, in a fresh git repository too', () => {
  mkdirSync(join(home, 'games/My Game/.git'), { recursive: true });
  const { status, stdout } = create('games/My Game');
  expect([status, stdout]).toEqual([0, expect.stringContaining(`cd "${join('games/My Game')}"\n  npm install`)]);
  const { name, dependencies, scripts } = JSON.parse(read('games/My Game/package.json'));
  expect([name, scripts.dev]).toEqual(['my-game', 'vite --host']);
  expect(dependencies).toMatchObject({ '@batonkit/core': 'file:vendor/batonkit-core.tgz', react: expect.any(String) });
  expect(read('games/My Game/.gitignore')).toContain('node_modules');
  expect(read('games/My Game/vendor/batonkit-transport-peerjs.tgz')).toBe('0.10.0');
});

test.each([[['--template', 'phaser']], [['--template=Phaser']], [['-t', '2']]])('takes the template as %j', (flags) => {
  expect(create('game', ...flags).status).toBe(0);
  expect(Object.keys(JSON.parse(read('game/package.json')).dependencies)).toContain('phaser');
});

test.each([
  [[], 'Name a folder'],
  [['game', 'phaser'], 'put -- before it'],
  [['game', '--template', 'vue'], 'no template called "vue". Use one of: react, phaser, three.'],
  [['game', '--tempalte', 'three'], "Unknown option '--tempalte'"],
  [['packed'], 'is not empty'],
  [['packed/batonkit-core-0.9.0.tgz'], 'as a folder'],
  [[join(import.meta.dirname, 'game')], "inside Baton's clone"],
  [['game', '--tarballs', 'nowhere'], 'has no batonkit-core-<version>.tgz'],
])('refuses %j in one line, and writes nothing', (args, words) => {
  const { status, stderr } = create(...args);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
  expect([readdirSync(home), existsSync(join(import.meta.dirname, 'game'))]).toEqual([['packed'], false]);
});

test('--help lists the templates', () => {
  expect(create('--help').stdout).toMatch(/react.*\n.*phaser.*\n.*three/);
});

test("a package's name is what npm allows of the folder's", () => {
  expect(['/a/Crème Brûlée_2', '/a/.hidden', '/a/游戏'].map(packageName)).toEqual([
    'creme-brulee-2',
    'hidden',
    'my-game',
  ]);
});
