import { BatonError } from '@batonkit/core';

/** What Baton uses of a joined room. A `Room` of `@colyseus/sdk` or of `colyseus.js` fits. */
export interface ColyseusRoom {
  readonly roomId: string;
  readonly sessionId: string;
  readonly reconnectionToken: string;
  readonly connection: { readonly isOpen: boolean; close(code?: number): void };
  onMessage(type: number, handler: (message: Uint8Array) => void): unknown;
  onLeave(handler: (code: number) => void): unknown;
  sendBytes(type: number, bytes: Uint8Array): void;
  leave(): Promise<unknown>;
}

/** What Baton uses of a client. A `Client` of `@colyseus/sdk` or of `colyseus.js` fits. */
export interface ColyseusClient {
  joinOrCreate(roomName: string, options: object): Promise<ColyseusRoom>;
  reconnect(reconnectionToken: string): Promise<ColyseusRoom>;
}

interface Sdk {
  Client: new (url: string) => ColyseusClient & { auth: { token?: string } };
}

/** What only some SDKs and some of their transports have. */
interface RoomInsides {
  reconnection?: { enabled: boolean };
  connection: { transport?: { ws?: { url: string; bufferedAmount: number } } };
}

/** What can stand in an Authorization header and, unescaped as the SDKs leave it, in a URL. */
const BEARER_TOKEN = /^[\w.~+/=-]+$/;

/** A client from whichever SDK is installed. The token also goes where Colyseus's own `onAuth` looks for it. */
export async function createClient(url: string, token?: string): Promise<ColyseusClient> {
  const client = new (await loadSdk()).Client(url);
  if (token && BEARER_TOKEN.test(token)) client.auth.token = token;
  return client;
}

/** A client for the process that runs a room which the app joined. The room's URL ends in its process and room ids. */
export async function createClientFor(room: ColyseusRoom): Promise<ColyseusClient | undefined> {
  const { connection, reconnection } = room as RoomInsides;
  const url = connection.transport?.ws?.url;
  if (!url) return undefined;
  const { Client } = await (reconnection ? loadSdk() : loadOlderSdk());
  return new Client(url.replace(/\/[^/]+\/[^/]+\?.*$/, ''));
}

/** The reconnection of `@colyseus/sdk` damages bytes that are sent meanwhile, and would race with Baton's own. */
export function disableReconnection(room: ColyseusRoom): void {
  const { reconnection } = room as RoomInsides;
  if (reconnection) reconnection.enabled = false;
}

/** Bytes that a room's socket has not sent yet. */
export function bufferedBytesOf(room: ColyseusRoom): number {
  return (room as RoomInsides).connection.transport?.ws?.bufferedAmount ?? 0;
}

// Each import stands directly in a `try`, which is how esbuild and webpack know that it may be missing. Vite goes by
// the optional peer dependencies in package.json.
async function loadSdk(): Promise<Sdk> {
  try {
    return await import('@colyseus/sdk');
  } catch (error) {
    return loadOlderSdk(error);
  }
}

async function loadOlderSdk(earlier?: unknown): Promise<Sdk> {
  try {
    const sdk = await import('colyseus.js');
    // Its browser build is CommonJS, which some bundlers hand over as a default export.
    return 'Client' in sdk ? sdk : (sdk as { default: Sdk }).default;
  } catch (error) {
    throw new BatonError(
      'missing-dependency',
      'No Colyseus SDK could be loaded. Install @colyseus/sdk for a 0.17 or 0.18 server, or colyseus.js for a 0.16 server.',
      { cause: earlier ?? error },
    );
  }
}
