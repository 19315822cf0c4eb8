/** Sound. Howler loads at the first gesture, and never while muted. */
import type { Howl } from 'howler';
import { settings } from '../storage/settings.ts';
import type { Sound } from './tones.ts';

let player: Promise<{ play(sound: Sound): void; resume(): void } | null> | undefined;

async function loadPlayer(): Promise<Awaited<NonNullable<typeof player>>> {
  // Starting an audio device is slow, so the move that woke us is drawn first.
  await new Promise((resolve) => setTimeout(resolve, 50));
  const [{ Howl, Howler }, { toneOf }] = await Promise.all([import('howler'), import('./tones.ts')]);
  const howls: Partial<Record<Sound, Howl>> = {};
  return {
    play(sound) {
      howls[sound] ??= new Howl({ src: toneOf(sound) });
      howls[sound].play();
    },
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
  for (const gesture of ['click', 'keydown', 'touchend']) addEventListener(gesture, unlock, { capture: true });
}

export function play(sound: Sound, delay = 0): void {
  const sounding = async (): Promise<unknown> => settings.get().muted || (await player)?.play(sound);
  // The move is on screen first.
  requestAnimationFrame(() => setTimeout(sounding, delay));
}
