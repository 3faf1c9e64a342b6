import * as client from '../index.ts';

Object.assign(globalThis, { client });
