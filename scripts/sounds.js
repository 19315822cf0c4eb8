// Makes the game's sounds: `node scripts/sounds.js`. Each is a few notes of a soft mallet, all in C major.
import { mkdirSync, writeFileSync } from 'node:fs';

// No partial reaches 5 kHz, so a low rate loses nothing and keeps the files small.
const RATE = 11025;

/** @typedef {[semitonesAboveMiddleC: number, start: number, length: number, loudness: number]} Note */
/** @type {Record<string, Note[]>} */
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
};

/** @param {Note} note @param {number} time */
function sample([semitones, start, length, loudness], time) {
  const age = time - start;
  if (age < 0 || age >= length) return 0;
  const phase = 2 * Math.PI * 261.63 * 2 ** (semitones / 12) * age;
  const envelope = Math.min(1, age / 0.006) * (1 - age / length) ** 2.5;
  return loudness * envelope * (Math.sin(phase) + 0.25 * Math.exp(-age * 40) * Math.sin(4 * phase));
}

/** @param {Note[]} notes @returns {Buffer} A mono, 16-bit WAV file. */
function wavOf(notes) {
  const count = Math.ceil(Math.max(...notes.map(([, start, length]) => start + length)) * RATE);
  const wav = Buffer.alloc(44 + 2 * count);
  wav.write('RIFF....WAVEfmt ....................data');
  for (const [offset, value] of Object.entries({ 4: wav.length - 8, 16: 16, 24: RATE, 28: 2 * RATE, 40: 2 * count })) {
    wav.writeUInt32LE(value, Number(offset));
  }
  for (const [offset, value] of Object.entries({ 20: 1, 22: 1, 32: 2, 34: 16 }))
    wav.writeUInt16LE(value, Number(offset));
  for (let i = 0; i < count; i++) {
    wav.writeInt16LE(Math.round(32767 * notes.reduce((sum, note) => sum + sample(note, i / RATE), 0)), 44 + 2 * i);
  }
  return wav;
}

const folder = new URL('../assets/sounds/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, notes] of Object.entries(SOUNDS)) writeFileSync(new URL(`${name}.wav`, folder), wavOf(notes));
