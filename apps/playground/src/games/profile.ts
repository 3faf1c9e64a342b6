import type { Player, PlayerId } from '@batonkit/core';
import * as z from 'zod/mini';

/** Bright on the dark screens, and none of them the gold that marks the host. */
export const COLOURS = ['#ff7a66', '#4fd8c4', '#b79bff', '#6cb6ff', '#ff8fc7', '#b5e061', '#ffab5e', '#e6e9f5'];
/** One for each colour, for bots and for players who give no name. */
export const NAMES = ['Robin', 'Teal', 'Starling', 'Jay', 'Rosella', 'Finch', 'Oriole', 'Tern'];
export const MAX_NAME_LENGTH = 20;

/** What a player puts in `metadata`. It is their own claim, so each field is checked and has a fallback. */
const metadataSchema = z.catch(
  z.object({ name: z.catch(z.string(), ''), colour: z.catch(z.int().check(z.gte(0), z.lt(COLOURS.length)), 0) }),
  { name: '', colour: 0 },
);

export type Metadata = z.infer<typeof metadataSchema>;

/** How to show a player. */
export interface Profile {
  name: string;
  colour: string;
}

export function readMetadata(player: Player): Metadata {
  return metadataSchema.parse(player.metadata);
}

export function profileOf(player: Player | undefined): Profile {
  if (!player) return { name: 'Someone', colour: '#8d94b3' };
  const { name, colour } = readMetadata(player);
  return { name: name.trim().slice(0, MAX_NAME_LENGTH) || NAMES[colour], colour: COLOURS[colour] };
}

export function findProfile(players: readonly Player[], id: PlayerId | null | undefined): Profile {
  return profileOf(players.find((player) => player.id === id));
}

/** For a new bot: the first name and colour that no one is shown with. */
export function newBotMetadata(players: readonly Player[]): Metadata {
  const taken = players.map(profileOf);
  const isFree = (name: string, index: number) =>
    taken.every((one) => one.name.toLowerCase() !== name.toLowerCase() && one.colour !== COLOURS[index]);
  const colour = Math.max(0, NAMES.findIndex(isFree));
  return { name: NAMES[colour], colour };
}

/** A dedicated server is a host with no seat. */
export function hostName(players: readonly Player[]): string {
  const host = players.find((player) => player.isHost);
  return host ? profileOf(host).name : 'The server';
}
