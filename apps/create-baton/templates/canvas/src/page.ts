import { inviteUrl, type Runtime } from './room.ts';

/** One of the elements in index.html. */
export const byId = (id: string) => document.getElementById(id) as HTMLElement;

export const COLOURS = ['#ff7a66', '#4fd8c4', '#b79bff', '#6cb6ff', '#ff8fc7', '#b5e061', '#ffab5e', '#e6e9f5'];

/** Fills in what is around the game: the invite link, the status, the scores and any error. */
export function showPage(runtime: Runtime): void {
  const invite = byId('invite') as HTMLInputElement;
  invite.value = inviteUrl;
  invite.onfocus = () => invite.select();

  const showStatus = () => {
    const count = runtime.getPlayers().filter((player) => player.connected).length;
    byId('status').textContent = `${runtime.getStatus()}, ${count} here`;
  };
  runtime.onStatus(showStatus);
  runtime.onPlayersChange(showStatus);
  runtime.onError(({ message }) => Object.assign(byId('error'), { textContent: message, hidden: false }));

  runtime.onChange(({ players }) => {
    const nameOf = (id: string, seat: number) => (id === runtime.getPlayerId() ? 'You' : `Player ${seat + 1}`);
    const scores = Object.entries(players).map(([id, { seat, score }]) => `${nameOf(id, seat)}: ${score}`);
    const text = scores.join(' · ');
    if (byId('scores').textContent !== text) byId('scores').textContent = text;
  });
}
