declare module 'bittorrent-tracker/server' {
  export default class Tracker {
    constructor(options: Record<'udp' | 'http' | 'ws' | 'stats', boolean>);
    readonly http: import('node:http').Server;
  }
}
