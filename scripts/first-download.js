// Vite plugins that take the bundler's own overhead out of the first download.
import { readFileSync } from 'node:fs';

const EXPORTS = /export\{([^}]*)\};?\s*$/;

/** "a as b, c" is [[a, b], [c, c]]. @param {string} list */
const pairsIn = (list) =>
  list.split(',').map((item) => {
    const [from, to = from] = item.split(' as ');
    return [from, to];
  });

/**
 * The bundler gives each of some 400 exports a second name. This exports each under the name that it has inside.
 * @type {import('vite').Plugin}
 */
const shortExports = {
  name: 'short-exports',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entry = chunks.find(({ isEntry }) => isEntry);
      const list = entry && EXPORTS.exec(entry.code)?.[1];
      // An unminified build is left alone.
      if (!entry || !list) return;
      const inner = new Map(pairsIn(list).map(([inside, outside]) => [outside, inside]));
      entry.code = entry.code.replace(EXPORTS, () => `export{${[...new Set(inner.values())].sort()}}`);
      const imports = new RegExp(`import\\{([^}]*)\\}(?=from"\\./${entry.fileName.replace('assets/', '')}")`, 'g');
      const renamed = (/** @type {string[]} */ [outside, local]) => `${inner.get(outside)} as ${local}`;
      for (const chunk of chunks) {
        chunk.code = chunk.code.replace(imports, (__, names) => `import{${pairsIn(names).map(renamed)}}`);
      }
    },
  },
};

/**
 * The check must stay ES5, which the minifier does not write, so it only loses its comments and indents. The page
 * loses its indents.
 * @type {import('vite').Plugin}
 */
const plainCheck = {
  name: 'plain-check',
  transformIndexHtml: { order: 'post', handler: (html) => html.replace(/^\s+/gm, '') },
  generateBundle() {
    const source = readFileSync('assets/public/start-check.js', 'utf8').replace(/^\s*(\/[/*].*\s*)?/gm, '');
    this.emitFile({ type: 'asset', fileName: 'start-check.js', source });
  },
};

/**
 * Alea is the only CommonJS there. As a module, it lets the helpers for CommonJS wait for the stage.
 * @type {import('vite').Plugin}
 */
const aleaAsModule = {
  name: 'alea-as-module',
  apply: 'build',
  transform: (code, id) =>
    id.endsWith('seedrandom/lib/alea.js')
      ? `const module = { exports: {} }, define = false;\n${code}\nexport default module.exports;`
      : undefined,
};

export const firstDownload = [shortExports, plainCheck, aleaAsModule];
