import { expect, test } from 'vitest';
import { importsOf, SOURCES } from './sources.ts';

/** What each part of src may import. A part that is not listed fails. */
const MAY_IMPORT = {
  game: [],
  solver: ['game'],
  practice: ['game', 'solver'],
  links: ['game', 'solver'],
  classroom: ['game', 'links', 'solver'],
  package: ['classroom', 'game', 'links'],
  words: ['classroom', 'game', 'practice', 'solver'],
  library: ['game', 'links', 'solver', 'words'],
  'index.ts': ['game', 'library', 'solver'],
  stage: ['game'],
  ui: ['classroom', 'game', 'links', 'package', 'practice', 'solver', 'stage', 'words'],
  server: ['classroom', 'game', 'links', 'solver', 'words'],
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

test('the plumbing of ui imports no page', () => {
  const plumbing = within('ui').filter((path) => /^src\/ui\/(?!pages\/)\w+\//.test(path));
  expect(plumbing.flatMap(sourceImportsOf).filter((to) => to.startsWith('src/ui/pages/'))).toEqual([]);
});

test('no file imports itself by any way round, even for a type', () => {
  const [cleared, cycles] = [new Set(), []];
  function visit(path, trail) {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!cleared.has(path)) for (const to of sourceImportsOf(path)) visit(to, [...trail, path]);
    cleared.add(path);
  }
  for (const path of paths) visit(path, []);
  expect(cycles).toEqual([]);
});

test.each(PURE)('%s has no DOM, Node, clock or unseeded chance', (part) => {
  const impure =
    /'node:|'phaser'|'preact|(?<![./])\b(?:window|process|performance|localStorage)\.|\bdocument\.(?:create|query|body)|Date\.now|new Date\(\)|Math\.random/g;
  expect(within(part).flatMap((path) => SOURCES.get(path).match(impure) ?? [])).toEqual([]);
});

test("only the rules' type, their parser and their form name the switch for second opinions", () => {
  const readsKind = (path) => /(?<!'\w*)\.repeats\b|\brepeats(?:[,:]| \})/.test(SOURCES.get(path));
  expect(paths.filter(readsKind)).toEqual(['src/game/rules.ts', 'src/game/types.ts', 'src/ui/rules/rules-fields.tsx']);
});
