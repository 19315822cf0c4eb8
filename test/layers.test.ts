import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sourcesIn = (folder) =>
  readdirSync(`src/${folder}`).map((name) =>
    readFileSync(`src/${folder}/${name}`, 'utf8').replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, ''),
  );
const importedBy = (folder, pattern) =>
  [...new Set(sourcesIn(folder).flatMap((source) => [...source.matchAll(pattern)].map((match) => match[1])))].sort();

test.each([
  ['game', []],
  ['solver', ['game']],
  ['links', ['game', 'solver']],
  ['classroom', ['game', 'links', 'solver']],
  ['stage', []],
])('%s imports from %j and no other folder', (folder, allowed) => {
  expect(importedBy(folder, /'\.\.\/(\w+)\//g)).toEqual(allowed);
});

test.each(['game', 'solver', 'links', 'classroom'])('%s has no DOM, Node, clock or unseeded chance', (folder) => {
  const impure =
    /('node:|'phaser'|'preact|\b(?:document|window|process|performance|localStorage)\.|Date\.now|new Date\(\)|Math\.random)/g;
  expect(importedBy(folder, impure)).toEqual([]);
});
