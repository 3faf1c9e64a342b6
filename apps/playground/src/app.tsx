import { LabPage } from './lab/lab-page.tsx';
import { readInvite } from './online/invite.ts';
import { MatchPage } from './online/match-page.tsx';
import { SetupPage } from './online/setup-page.tsx';
import { PartyPage } from './party/party-page.tsx';
import logo from './styles/baton.svg';

/** The query string picks the page, so that the site needs no routing from its host. */
export function App({ query }: { query: URLSearchParams }) {
  const invite = readInvite(query);
  const isParty = query.has('party');
  const isOnline = !isParty && (query.has('online') || query.has('transport') || invite.room !== '');
  const isLab = !isParty && !isOnline;
  return (
    <>
      <header className="masthead">
        <a className="wordmark" href="./">
          <img src={logo} alt="" width={30} height={30} />
          Baton
        </a>
        <nav aria-label="Pages">
          <a href="./" aria-current={isLab ? 'page' : undefined}>
            Lab
          </a>
          <a href="?online" aria-current={isOnline ? 'page' : undefined}>
            Play online
          </a>
          <a href="?party" aria-current={isParty ? 'page' : undefined}>
            Party
          </a>
        </nav>
      </header>
      <main>
        {isLab && <LabPage initialGame={invite.game} />}
        {isParty && <PartyPage query={query} />}
        {isOnline && (invite.room ? <MatchPage initial={invite} /> : <SetupPage initial={invite} />)}
      </main>
    </>
  );
}
