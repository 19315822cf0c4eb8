import { render } from 'preact';
import { App } from './app.tsx';
import { keepOffline } from './offline.ts';
import { unlockSoundOnGestures } from './sound.ts';
import './styles/base.css';
import './styles/shell.css';
import './styles/play.css';
import './styles/result.css';

render(<App />, document.getElementById('app') as HTMLElement);
unlockSoundOnGestures();
keepOffline();
