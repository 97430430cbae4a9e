import { notify } from '../store/notices';

/** Gives whether the open project is safe in the browser's storage. */
type SaveWork = () => Promise<boolean>;

const UNSAVED = 'This project cannot be saved in the browser. Download it before you update.';

function offerUpdate(message: string, saveWork: SaveWork, update: () => void): void {
  async function run(): Promise<void> {
    if (await saveWork()) update();
    else notify(UNSAVED, { tone: 'warning' });
  }
  notify(message, { action: { label: 'Save and reload', run: () => void run() } });
}

async function register(saveWork: SaveWork): Promise<void> {
  const { serviceWorker } = navigator;
  let controller = serviceWorker.controller;
  let hasAsked = false;
  const reload = () => location.reload();
  serviceWorker.addEventListener('controllerchange', () => {
    if (hasAsked) reload();
    else if (controller) offerUpdate('Spanwright was updated in another tab.', saveWork, reload);
    controller = serviceWorker.controller;
  });

  const registration = await serviceWorker.register('./sw.js');
  // A new version waits, so that a solve or a lecture is never interrupted.
  function offerWaiting(): void {
    if (!registration.waiting || !controller) return;
    offerUpdate('A new version of Spanwright is ready.', saveWork, () => {
      hasAsked = true;
      if (registration.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
      else reload();
    });
  }
  const watch = () => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', watch);
  watch();
  offerWaiting();
}

/** Keeps the whole studio for use without a network, and offers each new version. */
export function keepOffline(saveWork: SaveWork): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Where a browser forbids service workers, the studio still works online.
  const start = () => void register(saveWork).catch(() => {});
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}
