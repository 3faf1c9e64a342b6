import { createRoomCode } from '@batonkit/core';
import { useEffect, useState } from 'react';
import { readRoom } from '../online/invite.ts';
import './party.css';
import { Phone } from './phone.tsx';
import { Tv } from './tv.tsx';

/** `?party` opens a room on a TV, `?party=CODE&tv` is that TV again, and `?party=CODE` is a phone. */
export function PartyPage({ query }: { query: URLSearchParams }) {
  const given = readRoom(query.get('party')?.trim() ?? '');
  const [room] = useState(() => given || createRoomCode());
  useEffect(() => {
    if (given) return;
    const address = new URLSearchParams(query);
    address.set('party', room);
    history.replaceState(null, '', `?${address}&tv`);
  }, [given, query, room]);
  if (given && !query.has('tv')) return <Phone room={room} />;
  return <Tv room={room} questions={Number(query.get('questions')) || undefined} />;
}
