/** Sound. Howler loads at the first gesture, and never while muted. */
import { nextFrame } from '../../../slices.ts';
import { settings } from '../storage/settings.ts';
import type { SoundPlayer } from './sound-player.ts';
import type { Sound } from './tones.ts';

let player: Promise<SoundPlayer | null> | undefined;

async function loadPlayer(): Promise<SoundPlayer> {
  // The move whose key or tap started this is drawn first.
  await nextFrame();
  return (await import('./sound-player.ts')).startPlayer();
}

export function unlockSoundOnGestures(): void {
  const unlock = (): void => {
    if (settings.get().muted) return;
    player ??= loadPlayer().catch(() => null);
    player.then((loaded) => loaded?.resume());
  };
  for (const gesture of ['click', 'keydown', 'touchend']) addEventListener(gesture, unlock, { capture: true });
}

export function playSound(sound: Sound, delay = 0): void {
  const sounding = async (): Promise<unknown> => settings.get().muted || (await player)?.play(sound);
  // The move is on screen first.
  requestAnimationFrame(() => setTimeout(sounding, delay));
}
