import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { isIsolated } from '@baton-internal/test-kit';

/** From the range kept for documentation. It exists only inside this run's namespaces. */
const PUBLIC_NETWORK = '198.51.100';
/** Where the test's own servers listen. */
export const SERVER_ADDRESS = `${PUBLIC_NETWORK}.1`;

/** `cone` keeps one public port for all destinations, so STUN gets through. `symmetric` picks a new one for each. */
export type Nat = 'cone' | 'symmetric';

/** Runs a shell script here, or in the network namespace of a process. */
function run(script: string, pid?: number): void {
  const [program, ...args] = [...(pid ? ['nsenter', `--net=/proc/${pid}/ns/net`] : []), 'sh', '-ec', script];
  execFileSync(program, args, { env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` } });
}

/** A machine of the test's making: a network namespace, which lives as long as the process that holds it. */
export class Machine {
  readonly pid: number;
  /** Its public address, once it has one. */
  address = '';
  readonly #holder: ChildProcess;

  private constructor(holder: ChildProcess) {
    this.#holder = holder;
    this.pid = holder.pid as number;
  }

  /** A machine with only loopback. Its holder waits on a pipe, so it cannot outlive this process. */
  static async start(): Promise<Machine> {
    const holder = spawn('unshare', ['--net', 'sh', '-c', 'echo ready; exec cat']);
    await once(holder.stdout, 'data');
    const machine = new Machine(holder);
    run('ip link set lo up', machine.pid);
    return machine;
  }

  /** Drops every UDP packet, both ways and without a word, as a strict firewall does. */
  blockUdp(): void {
    this.#filter('meta l4proto udp drop');
  }

  /** Drops everything to and from one other machine. */
  blockAddress(address: string): void {
    this.#filter(`ip saddr ${address} drop; ip daddr ${address} drop`);
  }

  /** Drops this share of UDP packets at random, each way. */
  loseUdp(percent: number): void {
    this.#filter(`meta l4proto udp numgen random mod 100 < ${percent} drop`);
  }

  /** Lets everything through again. */
  unblock(): void {
    this.#filter('');
  }

  /** Removes the machine and its cables. */
  async close(): Promise<void> {
    this.#holder.kill();
    await once(this.#holder, 'exit');
  }

  /** On the cable's two ends, where a sender learns nothing. A drop in its own output hook would fail its `send`. */
  #filter(rule: string): void {
    const table = (device: string) => `nft -f - <<END
      table netdev faults_${device} {}
      delete table netdev faults_${device}
      table netdev faults_${device} { chain in { type filter hook ingress device ${device} priority 0; ${rule}
      }
      }
END`;
    run(table('eth0'), this.pid);
    run(table(`to${this.pid}`));
  }
}

/** A bridge in this process's own namespace, with the servers' address on it, and machines plugged in. */
export class Internet {
  #lastHost = 1;

  constructor() {
    if (!isIsolated()) {
      throw new Error(
        'These tests rewire their network, so they need one of their own: run `npm run test:network` as root on Linux.',
      );
    }
    run(`ip link add internet type bridge; ip address add ${SERVER_ADDRESS}/24 dev internet; ip link set internet up`);
    // Packets for private addresses must vanish, as they really do. With no route, coturn ends the sender's allocation.
    const nobody = `${PUBLIC_NETWORK}.254`;
    run(`ip neighbour add ${nobody} lladdr 02:00:00:00:00:01 dev internet; ip route add default via ${nobody}`);
  }

  /** Gives a machine a public address. */
  plug(machine: Machine): void {
    const { pid } = machine;
    machine.address = `${PUBLIC_NETWORK}.${++this.#lastHost}`;
    run(`ip link add to${pid} type veth peer name eth0 netns ${pid}; ip link set to${pid} master internet up`);
    this.#configure(pid, machine.address, SERVER_ADDRESS);
  }

  /** Puts a machine on a private network behind `router`, which lets in only replies. */
  plugBehind(machine: Machine, router: Machine, nat: Nat): void {
    this.plug(router);
    const home = `10.0.${this.#lastHost}`;
    run(
      `ip link add home type veth peer name eth0 netns ${machine.pid}
      ip address add ${home}.1/24 dev home; ip link set home up
      echo 1 > /proc/sys/net/ipv4/ip_forward
      nft -f - <<END
      table ip router {
        chain out { type nat hook postrouting priority srcnat; oifname eth0 masquerade ${nat === 'symmetric' ? 'fully-random' : ''}; }
        chain in { type filter hook input priority 0; iifname eth0 drop; }
      }
END`,
      router.pid,
    );
    this.#configure(machine.pid, `${home}.2`, `${home}.1`);
  }

  /** Removes the bridge. */
  close(): void {
    run('ip link delete internet');
  }

  /** Chromium offers candidates only on an interface with a default route. */
  #configure(pid: number, address: string, gateway: string): void {
    run(`ip address add ${address}/24 dev eth0; ip link set eth0 up; ip route add default via ${gateway}`, pid);
  }
}
