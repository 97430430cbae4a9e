import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { saveNow } from '../store/projects/autosave';
import { resumeWork } from '../store/projects/open';
import { keepOffline } from './offline';
import { App } from './shell/App';

/** Saved work opens before the first paint, so the sample does not flash by, unless storage is slow. */
const LONGEST_WAIT_MS = 1000;

keepOffline(saveNow);

const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
void Promise.race([resumeWork(), patience]).finally(() => {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
