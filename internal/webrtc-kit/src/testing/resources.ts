/** What a frame has opened. */
export interface Resources {
  readonly connections: RTCPeerConnection[];
  readonly sockets: WebSocket[];
  readonly timers: Set<unknown>;
  /** How many connections and sockets the browser would not make. */
  refusals: number;
}

/** Records every peer connection, socket and timeout that this frame makes from now on. They stay the real ones. */
export function trackResources(): Resources {
  const resources: Resources = { connections: [], sockets: [], timers: new Set(), refusals: 0 };
  const recording = <T extends object>(made: T[]): ProxyHandler<new (...args: never[]) => T> => ({
    construct(target, args, newTarget) {
      try {
        const instance = Reflect.construct(target, args, newTarget);
        made.push(instance);
        return instance;
      } catch (error) {
        resources.refusals++;
        throw error;
      }
    },
  });
  const { setTimeout, clearTimeout } = window;
  Object.assign(window, {
    RTCPeerConnection: new Proxy(RTCPeerConnection, recording(resources.connections)),
    WebSocket: new Proxy(WebSocket, recording(resources.sockets)),
    setTimeout(task: (...args: unknown[]) => void, delayMs?: number, ...args: unknown[]) {
      const timer = setTimeout(() => {
        resources.timers.delete(timer);
        task(...args);
      }, delayMs);
      resources.timers.add(timer);
      return timer;
    },
    clearTimeout(timer: number) {
      resources.timers.delete(timer);
      clearTimeout(timer);
    },
  });
  return resources;
}
