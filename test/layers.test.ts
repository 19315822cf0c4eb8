import { dirname } from 'node:path/posix';
import { expect, test } from 'vitest';
import { importsOf, SOURCES } from './sources.ts';

/** What each part of src may import. A part that is not listed fails. */
const MAY_IMPORT = {
  game: [],
  solver: ['game'],
  practice: ['game', 'solver'],
  links: ['game', 'practice', 'solver'],
  classroom: ['game', 'links', 'solver'],
  package: ['classroom', 'game', 'links'],
  words: ['classroom', 'game', 'practice', 'solver'],
  library: ['game', 'links', 'practice', 'solver', 'words'],
  'index.ts': ['game', 'library', 'solver'],
  'slices.ts': ['game'],
  stage: ['game', 'slices.ts'],
  ui: ['classroom', 'game', 'links', 'package', 'practice', 'slices.ts', 'solver', 'stage', 'words'],
  server: ['classroom', 'game', 'links', 'slices.ts', 'solver', 'words'],
  cli: ['classroom', 'game', 'index.ts', 'library', 'links', 'package', 'server', 'solver', 'words'],
};
const PURE = ['game', 'solver', 'practice', 'links', 'classroom', 'package', 'words', 'library'];

const paths = [...SOURCES.keys()].filter((path) => !path.endsWith('.d.ts'));
const partOf = (path) => path.split('/')[1];
const within = (part) => paths.filter((path) => partOf(path) === part);
const sourceImportsOf = (path) => importsOf(path).filter((to) => SOURCES.has(to));

test.each([...new Set(paths.map(partOf))])('%s imports only what it may', (part) => {
  const imported = new Set(within(part).flatMap(sourceImportsOf).map(partOf));
  imported.delete(part);
  expect([...imported].sort()).toEqual(MAY_IMPORT[part]);
});

test('the stage takes nothing from the game but the names of its types', () => {
  const fromGame = within('stage').flatMap((path) => SOURCES.get(path).match(/^import .*\/game\/.*/gm) ?? []);
  expect(fromGame.filter((line) => !/^import type .*\/game\/types\.ts/.test(line))).toEqual([]);
});

/** The same for the folders of ui. Its root and `app` put the others together. */
const UI_MAY_IMPORT = {
  platform: [],
  kit: ['platform'],
  game: ['kit', 'platform'],
  student: ['game', 'kit', 'platform'],
  teacher: ['game', 'kit', 'platform', 'student'],
  migrations: ['platform', 'teacher'],
  solo: ['game', 'kit', 'migrations', 'platform'],
  app: ['game', 'kit', 'migrations', 'platform', 'solo', 'student', 'teacher'],
};

const uiFolderOf = (path) => /^src\/ui\/([^/]+)\//.exec(path)?.[1];

test.each([...new Set(paths.map(uiFolderOf))].filter(Boolean))('ui/%s imports only what it may', (folder) => {
  const own = paths.filter((path) => uiFolderOf(path) === folder);
  const imported = new Set(own.flatMap(importsOf).map(uiFolderOf));
  expect([...imported].filter((other) => other && other !== folder).sort()).toEqual(UI_MAY_IMPORT[folder]);
});

/** Every way round from a node back to itself. */
function cyclesAmong(nodes, edgesFrom) {
  const [cleared, cycles] = [new Set(), []];
  function visit(node, trail) {
    if (trail.includes(node)) cycles.push([...trail.slice(trail.indexOf(node)), node].join(' > '));
    else if (!cleared.has(node)) for (const to of edgesFrom(node)) visit(to, [...trail, node]);
    cleared.add(node);
  }
  for (const node of nodes) visit(node, []);
  return cycles;
}

test('no file imports itself by any way round, even for a type', () => {
  expect(cyclesAmong(paths, sourceImportsOf)).toEqual([]);
});

test('folders depend one way', () => {
  // The files at the top of these two both serve their own folders and use them.
  const inFolders = paths.filter((path) => dirname(path) !== 'src/classroom' && dirname(path) !== 'src/stage');
  const importsFrom = (folder) =>
    inFolders
      .filter((path) => dirname(path) === folder)
      .flatMap(sourceImportsOf)
      .map(dirname)
      .filter((to) => to !== folder && to !== 'src');
  expect(cyclesAmong(inFolders.map(dirname), importsFrom)).toEqual([]);
});

test.each(PURE)('%s has no DOM, Node, clock or unseeded chance', (part) => {
  const impure =
    /'node:|'phaser'|'preact|(?<![./])\b(?:window|process|performance|localStorage)\.|\bdocument\.(?:create|query|body)|Date\.now|new Date\(\)|Math\.random/g;
  expect(within(part).flatMap((path) => SOURCES.get(path).match(impure) ?? [])).toEqual([]);
});
