// A Vite plugin that finds each translation in src/words, and makes one file of its catalogues.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';

const FOLDER = 'src/words';
const MODULE = 'virtual:languages';

/** @param {string} path */
function jsonIn(path) {
  const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    // Node 20 gives only a position.
    const position = /position (\d+)/.exec(`${error}`)?.[1];
    const line = position ? `, at or just before line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`${path} is not valid JSON${line}. ${error}`);
  }
}

/** @param {string} tag */
export function languageAt(tag, folder = FOLDER) {
  const path = join(folder, tag, 'language.json');
  const { name, direction = 'ltr', formats = tag, unreviewed } = jsonIn(path);
  if (!name || !['ltr', 'rtl'].includes(direction)) {
    throw new Error(`${path} must have a "name", and a "direction" of "ltr" or "rtl".`);
  }
  for (const each of [tag, formats]) {
    try {
      Intl.getCanonicalLocales(each);
    } catch {
      throw new Error(`${path}: "${each}" is not a language tag, such as fr or pt-BR.`);
    }
  }
  const catalogues = readdirSync(join(folder, tag))
    .filter((file) => file.endsWith('.json') && file !== 'language.json')
    .map((file) => [file.replace('.json', ''), jsonIn(join(folder, tag, file))]);
  return { language: { tag, name, direction, formats, unreviewed }, translation: Object.fromEntries(catalogues) };
}

export const translatedTags = (folder = FOLDER) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'en')
    .map(({ name }) => name)
    .sort();

/** @param {string} folder */
const filesIn = (folder) =>
  translatedTags(folder).map((tag) => {
    const { language, translation } = languageAt(tag, folder);
    const text = JSON.stringify(translation);
    const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
    return { language, text, fileName: `assets/words-${tag}-${hash}.json` };
  });

/**
 * @param {'linked' | 'inlined'} how
 * @returns {import('vite').Plugin}
 */
export const languages = (how, folder = FOLDER) => ({
  name: 'languages',
  resolveId: (id) => (id === MODULE ? `\0${id}` : null),
  load(id) {
    if (id !== `\0${MODULE}`) return null;
    const listed = filesIn(folder).map(({ language, text, fileName }) => ({
      ...language,
      source: how === 'linked' ? `./${fileName}` : deflateRawSync(text, { level: 9 }).toString('base64'),
    }));
    return `export default ${JSON.stringify(listed)};`;
  },
  generateBundle() {
    if (how === 'inlined') return;
    for (const { fileName, text } of filesIn(folder)) this.emitFile({ type: 'asset', fileName, source: text });
  },
  // A translator saves a file, and the page shows it.
  configureServer(server) {
    server.middlewares.use((request, response, next) => {
      const file =
        request.url?.startsWith('/assets/words-') &&
        filesIn(folder).find(({ fileName }) => request.url === `/${fileName}`);
      if (file) response.setHeader('Content-Type', 'application/json').end(file.text);
      else next();
    });
    server.watcher.on('all', (_, path) => {
      if (!/[\\/]words[\\/].+\.json$/.test(path)) return;
      server.moduleGraph.invalidateAll();
      server.ws.send({ type: 'full-reload' });
    });
  },
});
