import * as library from 'peerjs';

Object.assign(globalThis, { library });
