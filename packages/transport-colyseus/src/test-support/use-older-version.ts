// Given to `node --import`: resolves Colyseus as in an app that has only the version in COLYSEUS_VERSION.
import { registerHooks } from 'node:module';

const manifest = `../../../../internal/colyseus-${process.env.COLYSEUS_VERSION}/package.json`;
const parentURL = new URL(manifest, import.meta.url).href;

registerHooks({
  resolve(specifier, context, next) {
    if (context.parentURL?.includes('/node_modules/') || !specifier.startsWith('@colyseus/'))
      return next(specifier, context);
    return next(specifier, { ...context, parentURL });
  },
});
