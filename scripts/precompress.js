// A Vite plugin that writes FILE.br beside each large script of a round. The best brotli is too slow for the server.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const OF_A_ROUND = /\/(index|stage|Game|WebGL\w+|_virtual_peeps)-[\w-]{8}\.js$/;

/** @type {import('vite').Plugin} */
export const precompress = {
  name: 'precompress',
  writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((each) => OF_A_ROUND.test(each))) {
      writeFileSync(join(dir, `${name}.br`), brotliCompressSync(readFileSync(join(dir, name))));
    }
  },
};
