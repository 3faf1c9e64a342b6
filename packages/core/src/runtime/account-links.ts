import { tag } from '../base/hash.ts';
import type { PlayerId } from '../game/context.ts';
import { playerOf } from '../link/identity.ts';
import type { Link } from '../link/link.ts';
import { Links } from '../link/links.ts';
import type { Path, Port } from '../link/path.ts';
import { type Roster, seatOf } from '../match/record.ts';
import { Refuse } from '../protocol/messages.ts';
import type { PeerId } from '../transport/transport.ts';

/** Whose connections and seats are whose. A key names an account. */
export interface Accounts {
  readonly roster: Roster;
  keyOfPeer(peerId: PeerId): string;
  /** Undefined for a seat that was taken with no account. */
  keyOfSeat(playerId: PlayerId): string | undefined;
}

/** A dedicated server's links. With `accounts`, a link's player follows from its account and not from its resume token. */
export class AccountLinks extends Links {
  accounts: Accounts | undefined;
  readonly #named = new WeakSet<Link>();

  override receive(port: Port<Link>, peerId: PeerId, packet: Uint8Array): void {
    const before = this.accounts && port.paths.get(peerId)?.link;
    super.receive(port, peerId, packet);
    const path = this.accounts && port.paths.get(peerId);
    if (this.accounts && path?.link && path.link !== before) this.#name(path, path.link, this.accounts);
  }

  /** A link belongs to one account. Whoever has a player's resume token could otherwise join their link, and act for them. */
  #name(path: Path<Link>, link: Link, accounts: Accounts): void {
    const { seats } = accounts.roster;
    const player = seatIdFor(accounts, accounts.keyOfPeer(path.peerId), playerOf(link.id));
    const owner = this.#named.has(link) ? link.player : Object.keys(seats).find((id) => seats[id].link === link.id);
    if (owner === undefined || owner === player) {
      link.player = player;
      this.#named.add(link);
    } else {
      path.send(Refuse.encode({ code: 'seat-taken', reason: "This seat is another account's. Join again." }));
      this.closePath(path);
    }
  }
}

/** The same in one match for all of an account's devices, and after a kick, so that the ban holds. */
function seatIdFor({ roster, keyOfSeat }: Accounts, key: string, tokenId: PlayerId): PlayerId {
  // Seats that were taken before the server had a `seatKey` keep their ids.
  const held = Object.keys(roster.seats).find((id) => keyOfSeat(id) === key);
  const isUnowned = seatOf(roster, tokenId) && keyOfSeat(tokenId) === undefined;
  return held ?? (isUnowned ? tokenId : tag(roster.randomKey, 'seat', JSON.stringify(key)).slice(0, tokenId.length));
}
