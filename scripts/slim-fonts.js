// A Vite plugin that keeps, of each font, the letters of western European languages. Others fall back on the system's.
import subsetFont from 'subset-font';

/** @param {number} first @param {number} last */
const lettersFrom = (first, last) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const KEPT = `${lettersFrom(0x20, 0x7e)}${lettersFrom(0xc0, 0xff)}\u00a0Œœ¡¿«»ªº‘’“”–—…·−↑↓•€`;

/** @type {import('vite').Plugin} */
export const slimFonts = {
  name: 'slim-fonts',
  async generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'asset' || !file.fileName.endsWith('.woff2')) continue;
      const options = { targetFormat: 'woff2', keepFeatures: ['kern', 'liga', 'tnum'] };
      file.source = await subsetFont(Buffer.from(file.source), KEPT, options);
    }
  },
};
