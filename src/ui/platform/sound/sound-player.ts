/** Howler, started a step at a time so that no key waits for it. */
import { Howl, Howler } from 'howler';
import { inSlices, nextTask } from '../../../slices.ts';
import { type Sound, toneOf } from './tones.ts';

export interface SoundPlayer {
  play(sound: Sound): void;
  resume(): void;
}

/**
 * Chromium stops the page while its audio process starts for a first AudioContext, but not while it starts to choose
 * an element's speaker. Other browsers refuse or lack this, and nothing is lost.
 */
const startAudioProcess = async (): Promise<void> => new Audio().setSinkId?.('default');

async function howlOf(sound: Sound): Promise<Howl> {
  const src = await inSlices(toneOf(sound), { sliceTime: 5 });
  await nextTask();
  return new Howl({ src });
}

export async function startPlayer(): Promise<SoundPlayer> {
  await startAudioProcess().catch(() => {});
  // This makes the context.
  Howler.volume(1);
  await nextTask();
  const howls: Partial<Record<Sound, Promise<Howl>>> = {};
  return {
    async play(sound) {
      howls[sound] ??= howlOf(sound);
      (await howls[sound]).play();
    },
    resume() {
      // After a phone call, iOS leaves the context "interrupted", and only a gesture may resume it.
      if (Howler.ctx && Howler.ctx.state !== 'running') Howler.ctx.resume().catch(() => {});
    },
  };
}
