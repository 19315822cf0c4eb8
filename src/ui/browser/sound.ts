/** Sound. Howler and the files load at the first gesture, and never while muted. */
import type { Howl } from 'howler';
import { settings } from '../storage/settings.ts';

export type Sound = 'arrive' | 'leader' | 'ask' | 'yes' | 'no' | 'hire' | 'win' | 'lose';

const FILES = import.meta.glob<string>('../../../assets/sounds/*.wav', { eager: true, import: 'default' });

let player: Promise<{ howls: Map<string, Howl>; resume(): void } | null> | undefined;

async function loadPlayer(): Promise<Awaited<NonNullable<typeof player>>> {
  // Starting an audio device is slow, so the move that woke us is drawn first.
  await new Promise((resolve) => setTimeout(resolve, 50));
  const { Howl, Howler } = await import('howler');
  const nameOf = (path: string): string => path.replace(/^.*\/|\.wav$/g, '');
  return {
    howls: new Map(Object.entries(FILES).map(([path, src]) => [nameOf(path), new Howl({ src })])),
    resume() {
      // After a phone call, iOS leaves the context "interrupted", and only a gesture may resume it.
      if (Howler.ctx && Howler.ctx.state !== 'running') Howler.ctx.resume().catch(() => {});
    },
  };
}

export function unlockSoundOnGestures(): void {
  const unlock = (): void => {
    if (settings.get().muted) return;
    player ??= loadPlayer().catch(() => null);
    player.then((loaded) => loaded?.resume());
  };
  for (const gesture of ['click', 'keydown']) addEventListener(gesture, unlock, { capture: true });
}

export function play(sound: Sound, delay = 0): void {
  setTimeout(async () => {
    if (!settings.get().muted) (await player)?.howls.get(sound)?.play();
  }, delay);
}
