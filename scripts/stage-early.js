// A Vite plugin that has the stage fetched while the first script is still starting, when the connection would lie idle.
// The page does not name the stage's files itself, because they would then compete with that script.

/** It runs in the page. Other pages may never show a stage. @param {string[]} files */
function fetchEarly(files) {
  if (/[?&]page=(?!play|daily|puzzles|call|career&level=\w+&try)/.test(location.search)) return;
  for (const href of files)
    document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href }));
}

/** @type {import('vite').Plugin} */
export const stageEarly = {
  name: 'stage-early',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'script', attrs: { async: true, src: './stage-early.js' }, injectTo: 'head' }],
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const stage = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith('src/stage/stage.ts'));
    if (!stage) throw new Error('The stage has no file of its own.');
    const files = [stage, ...chunks.filter(({ fileName, isEntry }) => !isEntry && stage.imports.includes(fileName))];
    const source = `(${fetchEarly})(${JSON.stringify(files.map(({ fileName }) => fileName))})`;
    this.emitFile({ type: 'asset', fileName: 'stage-early.js', source });
  },
};
