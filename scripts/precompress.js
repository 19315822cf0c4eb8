// Writes FILE.gz and FILE.br beside each text file of the built site, so that the server never has to compress.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

const TEXT = /\.(html|js|css|json|svg|txt|webmanifest)$/;
/** The best brotli is slow, so only the large scripts that a first round waits for get it. */
const OF_A_ROUND = /\b(index|stage|Game|WebGL\w+|_virtual_peeps)-[\w-]{8}\.js$/;

/** @param {string} folder */
export function precompress(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((each) => TEXT.test(each))) {
    const path = join(folder, name);
    const [body, quality] = [readFileSync(path), OF_A_ROUND.test(name) ? 11 : 7];
    writeFileSync(`${path}.gz`, gzipSync(body, { level: 9 }));
    writeFileSync(`${path}.br`, brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } }));
  }
}
