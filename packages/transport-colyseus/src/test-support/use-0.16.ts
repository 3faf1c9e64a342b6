// Given to `node --import`: resolves Colyseus as in an app that has only 0.16 installed.
import { registerHooks } from 'node:module';

const parentURL = new URL('../../../../internal/colyseus-0.16/package.json', import.meta.url).href;

registerHooks({
  resolve(specifier, context, next) {
    if (context.parentURL?.includes('/node_modules/') || !specifier.startsWith('@colyseus/'))
      return next(specifier, context);
    return next(specifier, { ...context, parentURL });
  },
});
