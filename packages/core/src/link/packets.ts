// The first byte of every packet. Kinds from FIRST_MESSAGE up belong to the layers above.

/** Protocol version, public key, session, challenge, whether it has verified the receiver, heartbeat, transport, proof. */
export const HELLO = 1;
/** The sender's clock, which PONG returns. */
export const PING = 2;
/** The answer to PING. */
export const PONG = 3;
/** Total length, offset, bytes: part of a long message. */
export const CHUNK = 4;
/** The answer to each CHUNK. */
export const CHUNK_ACK = 5;
/** The sender has stopped for good: 1 if it also gives up its seat, then four bytes of the link's key. */
export const BYE = 6;
/** To a go-between: the target's link id, then a packet to pass on. */
export const CARRY = 7;
/** From a go-between: the source's link id, then its packet, or nothing if the source is out of reach. */
export const CARRIED = 8;
/** Counter, MAC, ciphertext: a packet that its go-between can neither read nor forge. */
export const SEALED = 9;
/** The lowest kind that the link layer hands up. */
export const FIRST_MESSAGE = 16;

/** Changes whenever two releases cannot play together. It is always HELLO's first field. */
export const PROTOCOL_VERSION = 2;
