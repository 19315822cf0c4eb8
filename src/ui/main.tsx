// First, so that in the one file each page's own styles follow these, as they do on the site.
import './styles/base.css';
import './styles/shell.css';
import './styles/play.css';
import './styles/cannot-start.css';
import { render } from 'preact';
import { App } from './app.tsx';
import { keepOffline } from './browser/offline.ts';
import { unlockSoundOnGestures } from './sound/sound.ts';

// assets/public/start-check.js has given the notice a reason if the game cannot run here.
const notice = document.getElementById('cannot-start') as HTMLElement;
if (!notice.dataset.reason) {
  render(<App />, document.getElementById('app') as HTMLElement);
  notice.remove();
  unlockSoundOnGestures();
  keepOffline();
  import('./after-start.ts').catch(() => {});
}
