/** The game's sounds, made in the page and not downloaded. Each is a few notes of a soft mallet, all in C major. */

import type { Work } from '../../../game/work.ts';

/** No partial reaches 5 kHz, so a low rate loses nothing. */
const RATE = 11025;
const SAMPLES_BETWEEN_PAUSES = 1000;

type MusicalNote = [semitonesAboveMiddleC: number, start: number, length: number, loudness: number];

// biome-ignore format: one sound to a line
const SOUNDS = {
  arrive: [[0, 0, 0.09, 0.3]],
  leader: [[12, 0, 0.16, 0.28], [16, 0.06, 0.16, 0.28], [19, 0.12, 0.22, 0.3]],
  ask: [[7, 0, 0.08, 0.24], [9, 0.07, 0.1, 0.24]],
  yes: [[12, 0, 0.14, 0.32], [19, 0.08, 0.2, 0.34]],
  no: [[4, 0, 0.14, 0.34], [-1, 0.1, 0.2, 0.36]],
  hire: [[-12, 0, 0.12, 0.4], [7, 0.04, 0.24, 0.22], [12, 0.04, 0.26, 0.24]],
  win: [[7, 0, 0.2, 0.26], [12, 0.09, 0.2, 0.26], [16, 0.18, 0.2, 0.26], [19, 0.27, 0.38, 0.24], [24, 0.27, 0.4, 0.18]],
  lose: [[7, 0, 0.2, 0.28], [4, 0.14, 0.2, 0.26], [0, 0.28, 0.26, 0.28]],
  open: [[0, 0, 0.16, 0.28], [4, 0.15, 0.16, 0.28], [7, 0.3, 0.16, 0.28], [12, 0.45, 0.3, 0.28], [7, 0.75, 0.16, 0.26], [12, 0.9, 1.1, 0.22], [16, 0.9, 1.1, 0.2], [19, 0.9, 1.1, 0.2], [0, 0.9, 1.1, 0.22]],
  fold: [[7, 0, 0.4, 0.3], [5, 0.35, 0.4, 0.3], [4, 0.7, 0.4, 0.3], [2, 1.05, 0.5, 0.3], [-3, 1.5, 1.2, 0.3], [-12, 1.5, 1.2, 0.34]],
} satisfies Record<string, MusicalNote[]>;

export type Sound = keyof typeof SOUNDS;

function* samplesOf(notes: MusicalNote[]): Work<Int16Array> {
  const samples = new Int16Array(Math.ceil(Math.max(...notes.map(([, start, length]) => start + length)) * RATE));
  for (const [semitones, start, length, loudness] of notes) {
    const [first, pitch] = [Math.round(start * RATE), 261.63 * 2 ** (semitones / 12)];
    for (let index = 0; index < length * RATE; index++) {
      const age = index / RATE;
      const phase = 2 * Math.PI * pitch * age;
      const envelope = Math.min(1, age / 0.006) * (1 - age / length) ** 2.5;
      const wave = Math.sin(phase) + 0.25 * Math.exp(-age * 40) * Math.sin(4 * phase);
      samples[first + index] += 32767 * loudness * envelope * wave;
      if (index % SAMPLES_BETWEEN_PAUSES === 0) yield;
    }
  }
  return samples;
}

/** A mono, 16-bit WAV file as a data address, which howler decodes without a request. */
export function* toneOf(sound: Sound): Work<string> {
  const samples = yield* samplesOf(SOUNDS[sound]);
  const size = samples.byteLength;
  const bytes = new Uint8Array(44 + size);
  const header = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  // The second and fifth numbers each hold two fields: PCM and one channel, and then 2 bytes and 16 bits to a sample.
  const fields = [16, 0x1_0001, RATE, 2 * RATE, 0x10_0002];
  for (const [index, field] of fields.entries()) header.setUint32(16 + 4 * index, field, true);
  header.setUint32(4, 36 + size, true);
  header.setUint32(40, size, true);
  bytes.set(new Uint8Array(samples.buffer), 44);
  return `data:audio/wav;base64,${btoa(String.fromCharCode(...bytes))}`;
}
