/** The templates, by the name of their folder. The first is the default. */
export const TEMPLATES = {
  react: 'Turn-based, with React: four in a row',
  phaser: 'Real-time, with Phaser: a race for stars',
  three: '3D physics, with three.js and Rapier: balls and crates',
} as const;

/** The name of a template. */
export type Template = keyof typeof TEMPLATES;

/** The templates' names, in order. */
export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as Template[];

/** The folders of templates/ that make up each one. `canvas` is a page and steering for a game with no framework. */
export const LAYERS: Record<Template, readonly string[]> = {
  react: ['shared', 'react'],
  phaser: ['shared', 'canvas', 'phaser'],
  three: ['shared', 'canvas', 'three'],
};
