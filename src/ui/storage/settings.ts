import { signal } from '../signal.ts';
import { read, write } from './local.ts';

const DEFAULTS = {
  muted: false,
  coach: false,
  /** The name last put on a result. */
  name: '',
  /** Until they open the lesson, or wave it away. */
  newcomer: true,
  /** The link of the unfinished free game that the bare address goes back to. */
  unfinished: '',
};

type Settings = typeof DEFAULTS;

function readSettings(): Settings {
  const stored = read('settings', (data) => {
    const wrong = Object.entries(DEFAULTS).some(([name, value]) => typeof (data[name] ?? value) !== typeof value);
    if (wrong) throw new Error('Not settings');
    return data;
  });
  return { ...DEFAULTS, ...stored };
}

export const settings = signal(readSettings());

export function changeSettings(change: Partial<Settings>): void {
  const current = settings.get();
  if (Object.entries(change).every(([name, value]) => current[name as keyof Settings] === value)) return;
  // Read again, so that what another tab has changed is kept.
  write('settings', { ...readSettings(), ...change });
  settings.set({ ...current, ...change });
}
