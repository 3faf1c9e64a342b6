import '@fontsource-variable/bricolage-grotesque/wght.css';
import './styles/base.css';
import './styles/screens.css';
import './styles/cards.css';
import './styles/lab.css';
import './styles/online.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App query={new URLSearchParams(location.search)} />
  </StrictMode>,
);
