/** The platform's WebSocket class. package.json maps `#socket` here everywhere but in Node. */
export async function loadWebSocket(): Promise<typeof WebSocket> {
  return WebSocket;
}
