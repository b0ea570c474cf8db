import './head-start.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/fonts.css';
import './ui/styles/theme.css';
import './ui/styles/base.css';
import { followAddress } from './state/address.ts';
import { followRun } from './state/run.ts';
import { App } from './ui/app/App.tsx';
import { submitFormsByHand } from './ui/app/sandbox.ts';
import { Boundary } from './ui/common/Boundary.tsx';

followRun();
followAddress();
if (window !== top) submitFormsByHand();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Boundary>
      <App />
    </Boundary>
  </StrictMode>,
);

if (import.meta.env.MODE === 'production') {
  // It fetches the whole site, so it waits until the first screen has what it needs. Where service
  // workers are barred, the site works as before, only not offline.
  const register = async () => navigator.serviceWorker.register('service-worker.js');
  addEventListener('load', () => setTimeout(() => register().catch(() => {}), 1000));
}
