/** What Baton uses of the Workers runtime. Cloudflare's own types fit these, and are not needed to build. */

/** The Worker's end of a WebSocket. */
export interface WorkerSocket extends WebSocket {
  accept(): void;
  /** Keeps up to 2 KiB with the socket, through hibernation. */
  serializeAttachment(value: unknown): void;
  deserializeAttachment(): unknown;
}

/** Names one Durable Object. */
export interface ObjectId {
  equals(other: ObjectId): boolean;
  toString(): string;
}

/** A binding to a Durable Object class. */
export interface Namespace {
  idFromName(name: string): ObjectId;
  get(id: ObjectId): { fetch(request: Request): Promise<Response & { webSocket?: WorkerSocket | null }> };
}

/** An object's own storage. Writes with no `await` between them are one transaction. */
export interface ObjectStorage {
  get<Value>(key: string): Promise<Value | undefined>;
  list<Value>(options: { prefix: string }): Promise<Map<string, Value>>;
  put(key: string, value: unknown, options?: { allowUnconfirmed: boolean }): Promise<void>;
  delete(key: string, options?: { allowUnconfirmed: boolean }): Promise<boolean>;
  deleteAll(): Promise<void>;
  /** Resolves once all writes so far are durable. */
  sync(): Promise<void>;
  setAlarm(epochMs: number, options?: { allowUnconfirmed: boolean }): Promise<void>;
  deleteAlarm(): Promise<void>;
}

/** What a Durable Object's constructor is given. */
export interface ObjectState {
  readonly id: ObjectId;
  readonly storage: ObjectStorage;
  acceptWebSocket(socket: WorkerSocket): void;
  getWebSockets(): WorkerSocket[];
  setWebSocketAutoResponse(pair: unknown): void;
  getWebSocketAutoResponseTimestamp(socket: WorkerSocket): Date | null;
}

declare const WebSocketPair: new () => Record<0 | 1, WorkerSocket>;
declare const WebSocketRequestResponsePair: new (request: string, response: string) => unknown;

/** Without this, the runtime holds back all that an object sends until a write is durable, and the game stutters. */
export const IN_BACKGROUND = { allowUnconfirmed: true };

/** Whether a request asks for a WebSocket. */
export function isUpgrade(request: Request): boolean {
  return request.headers.get('upgrade')?.toLowerCase() === 'websocket';
}

/** Our end of a new WebSocket, still to be accepted, and the response that gives the client the other. */
export function upgrade(request: Request): [WorkerSocket, Response] {
  const { 0: webSocket, 1: ours } = new WebSocketPair();
  // A browser that offered a subprotocol closes the socket unless the response names it.
  const offered = request.headers.get('sec-websocket-protocol')?.split(',')[0];
  const headers = offered ? { 'sec-websocket-protocol': offered } : undefined;
  return [ours, new Response(null, { status: 101, headers, webSocket } as ResponseInit)];
}

/** Has the runtime answer one text with another, without waking the object. */
export function answerWhileAsleep(state: ObjectState, request: string, response: string): void {
  state.setWebSocketAutoResponse(new WebSocketRequestResponsePair(request, response));
}

/** Closes a socket, whatever state it is in. */
export function closeQuietly(socket: WorkerSocket, code: number): void {
  try {
    socket.close(code);
  } catch {
    // It was closed already.
  }
}
