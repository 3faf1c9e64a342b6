/** The `ws` library's class. Node 20 has no WebSocket, and that of later versions cannot let go of a dead socket. */
export async function loadWebSocket(): Promise<typeof WebSocket> {
  return (await import('ws')).WebSocket as unknown as typeof WebSocket;
}
