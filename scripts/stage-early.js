// A Vite plugin that has the stage fetched while the first script is still starting, when the connection would lie idle.
// The page does not name the stage's files itself, because they would then compete with that script.
import { minifySync } from 'vite';

/** It runs in the page. Other pages may never show a stage. @param {string} names */
function fetchEarly(names) {
  if (/page=(?!firm|play|daily|puzzles|call)/.test(location.search)) return;
  for (const name of names.split(' ')) {
    const kind = name.endsWith('.js') ? { rel: 'modulepreload' } : { rel: 'preload', as: 'font', crossOrigin: '' };
    document.head.append(Object.assign(document.createElement('link'), kind, { href: `assets/${name}` }));
  }
}

/** @type {import('vite').Plugin} */
export const stageEarly = {
  name: 'stage-early',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'script', attrs: { async: true, src: './stage-early.js' }, injectTo: 'head' }],
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    // A browser fetches six files at a time, so the loader goes before what it loads.
    // The outlines of faces are left to it, since the stage starts up without them.
    const files = ['src/stage/load.ts', 'src/stage/stage.ts'].flatMap((name) => {
      const part = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(name)));
      if (!part) throw new Error(`${name} is in no file.`);
      return [part.fileName, ...part.imports.filter((file) => !/\/(index|rolldown-runtime)-/.test(file))];
    });
    // The page asks for its other fonts at once, but for this one only when it has drawn a button.
    const bold = Object.keys(bundle).filter((file) => /nunito.*800.*woff2$/.test(file));
    // A worker's script would otherwise queue behind all else, and the stage waits for its answer.
    const worker = Object.keys(bundle).filter((file) => file.includes('webgl-worker'));
    const names = [...worker, ...new Set(files), ...bold].map((file) => file.slice('assets/'.length));
    const source = `(${fetchEarly})('${names.join(' ')}')`;
    this.emitFile({ type: 'asset', fileName: 'stage-early.js', source: minifySync('early.js', source).code });
  },
};
