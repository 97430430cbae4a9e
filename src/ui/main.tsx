import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { saveNow } from '../store/projects/autosave';
import { keepOffline } from './offline';
import { App } from './shell/App';

keepOffline(saveNow);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
