// First, so that in the one file each page's own styles follow these, as they do on the site.
import './kit/base.css';
import './cannot-start.css';
import { render } from 'preact';
import { App } from './app/app.tsx';
import { keepOffline } from './platform/browser/offline.ts';
import { surviveTranslation } from './platform/language/browser-translation.ts';
import { unlockSoundOnGestures } from './platform/sound/sound.ts';
import { GAMES } from './platform/storage/attempts.ts';
import { outdatedKeys } from './platform/storage/local.ts';

async function start(root: HTMLElement, notice: HTMLElement): Promise<void> {
  unlockSoundOnGestures();
  keepOffline();
  if ([GAMES, 'puzzles'].flatMap(outdatedKeys).length > 0) {
    await import('./migrations/player.ts').then(({ migratePlayer }) => migratePlayer(), console.warn);
  }
  render(<App />, root);
  surviveTranslation(root);
  notice.remove();
  // No move waits for the styles of a printed page.
  import('./kit/print.css').catch(() => {});
}

// assets/public/start-check.js has given the notice a reason if the game cannot run here.
const notice = document.getElementById('cannot-start') as HTMLElement;
if (!notice.dataset.reason) start(document.getElementById('app') as HTMLElement, notice);
