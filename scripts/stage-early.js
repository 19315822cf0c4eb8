// A Vite plugin that has the stage fetched while the first script is still starting, when the connection would lie idle.
// The page does not name the stage's files itself, because they would then compete with that script.
import { minifySync } from 'vite';

/** It runs in the page. Other pages may never show a stage. @param {string} names */
function fetchEarly(names) {
  if (/page=(?!firm|play|daily|puzzles|call)/.test(location.search)) return;
  for (const name of names.split(' ')) {
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'modulepreload', href: `assets/${name}.js` }),
    );
  }
}

/** @type {import('vite').Plugin} */
export const stageEarly = {
  name: 'stage-early',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'script', attrs: { async: true, src: './stage-early.js' }, injectTo: 'head' }],
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    // A browser fetches six files at a time, so the loader and its imports, which are needed first, go first.
    // The outlines of faces go last, since the stage starts up without them.
    const files = ['src/stage/load.ts', 'src/stage/stage.ts', 'virtual:peeps'].flatMap((name) => {
      const part = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith(name));
      if (!part) throw new Error(`${name} has no file of its own.`);
      return [part.fileName, ...part.imports.filter((file) => !file.includes('/index-'))];
    });
    const names = [...new Set(files)].map((file) => file.slice('assets/'.length, -'.js'.length));
    const source = `(${fetchEarly})('${names.join(' ')}')`;
    this.emitFile({ type: 'asset', fileName: 'stage-early.js', source: minifySync('early.js', source).code });
  },
};
