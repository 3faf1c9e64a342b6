// A real Colyseus server with no Baton in it. Its one room tells a client what it finds of Colyseus's private members.
import { matchMaker, Room, Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';

class Probe extends Room {
  #found = {};

  onCreate() {
    const join = this._onJoin?.bind(this);
    this._onJoin = (client, context, ...rest) => {
      const { headers } = context ?? {};
      this.#found['Room._onJoin'] = headers instanceof Headers ? headers.has('host') : !!headers?.host;
      return join(client, context, ...rest);
    };
    this.onMessage('ask', async (client) => client.send('found', { ...this.#found, ...(await this.#look(client)) }));
    this.onMessage('drop', (client) => client.ref.emit('close', 1006));
  }

  onLeave() {
    this.broadcast('left');
  }

  async #look({ ref }) {
    const handler = matchMaker.getHandler(this.roomName);
    const listing = this.listing ?? this._listing;
    const [listed] = await matchMaker.query({ roomId: this.roomId });
    return {
      'Room.listing or Room._listing': listing === listed,
      'RegisteredHandler.filterOptions': handler.filterOptions.includes('code'),
      'RegisteredHandler.klass': handler.klass === Probe,
      'matchMaker.getAllHandlers': !!{ ...matchMaker }.getAllHandlers?.().probe,
      'matchMaker.stats.local.roomCount': matchMaker.stats.local.roomCount > 0,
      'matchMaker.stats.persist': typeof matchMaker.stats.persist === 'function',
      'Client.ref._socket.remoteAddress': ref._socket?.remoteAddress === '127.0.0.1',
      'Client.ref.bufferedAmount': typeof ref.bufferedAmount === 'number',
      ...Object.fromEntries(
        ['terminate', 'pause', 'resume', 'prependOnceListener'].map((name) => [
          `Client.ref.${name}`,
          typeof ref[name] === 'function',
        ]),
      ),
    };
  }
}

const server = new Server({ transport: new WebSocketTransport(), greet: false });
server.define('probe', Probe).filterBy(['code']);
await server.listen(JSON.parse(process.argv[2]).port, '127.0.0.1');
process.on('disconnect', () => process.exit());
process.send({ reply: 'listening' });
