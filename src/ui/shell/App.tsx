import './shell.css';
import { Tooltip } from 'radix-ui';
import { useLayoutEffect } from 'react';
import { useView } from '../../store/view';
import { Boundary } from '../controls/Boundary';
import { Header } from './Header';
import { MODES } from './modes';
import { Toasts } from './Toasts';

export function App() {
  const mode = useView((state) => state.mode);
  const presenting = useView((state) => state.presenting);
  const { label, Screen } = MODES[mode];

  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-presenting', presenting);
  }, [presenting]);

  return (
    <Tooltip.Provider delayDuration={400}>
      <div className="app">
        <Header />
        <main>
          <Boundary key={mode} name={label}>
            <Screen />
          </Boundary>
        </main>
      </div>
      <Toasts />
    </Tooltip.Provider>
  );
}
