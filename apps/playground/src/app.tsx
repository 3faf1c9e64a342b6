import { LabPage } from './lab/lab-page.tsx';
import { readInvite } from './online/invite.ts';
import { MatchPage } from './online/match-page.tsx';
import { SetupPage } from './online/setup-page.tsx';
import logo from './styles/baton.svg';

/** The query string picks the page, so that the site needs no routing from its host. */
export function App({ query }: { query: URLSearchParams }) {
  const invite = readInvite(query);
  const isOnline = query.has('online') || query.has('transport') || invite.room !== '';
  return (
    <>
      <header className="masthead">
        <a className="wordmark" href="./">
          <img src={logo} alt="" width={30} height={30} />
          Baton
        </a>
        <nav aria-label="Pages">
          <a href="./" aria-current={isOnline ? undefined : 'page'}>
            Lab
          </a>
          <a href="?online" aria-current={isOnline ? 'page' : undefined}>
            Play online
          </a>
        </nav>
      </header>
      <main>
        {!isOnline && <LabPage initialGame={invite.game} />}
        {isOnline && (invite.room ? <MatchPage initial={invite} /> : <SetupPage initial={invite} />)}
      </main>
    </>
  );
}
