import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/fonts.css';
import './ui/styles/theme.css';
import './ui/styles/base.css';
import { followAddress } from './state/address.ts';
import { followRun } from './state/run.ts';
import { App } from './ui/app/App.tsx';
import { Boundary } from './ui/common/Boundary.tsx';

followRun();
followAddress();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Boundary>
      <App />
    </Boundary>
  </StrictMode>,
);

if (import.meta.env.MODE === 'production') {
  // Where service workers are barred, the site works as before, only not offline.
  addEventListener('load', () =>
    navigator.serviceWorker?.register('service-worker.js').catch(() => {}),
  );
}
