import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';

const blockOf = (language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(readFileSync('docs/library.md', 'utf8'))[1];

const TYPED_PROGRAM = `
import { BadInput, play, type Review, solve } from 'best-so-far';
const played: Review = play({ seed: 'maple', ifBest: [1, 0], ifNot: [0, 1] }, (view) => view.legalMoves[0]);
export const figures: number[] = [solve({ asks: 2 }).winChance, played.rounds[0].solver.cost, BadInput.length];
// @ts-expect-error: not a move
play({ seed: 'maple' }, () => 'wait');
`;

/** `project` is a folder in which the package is installed. */
export function expectLibraryWorksIn(project) {
  const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  writeFileSync(join(project, 'strategy.mjs'), blockOf('js'));
  expect(node('strategy.mjs')).toMatchObject({ stdout: blockOf('text'), stderr: '' });

  writeFileSync(join(project, 'typed.mts'), TYPED_PROGRAM);
  for (const module of ['nodenext', 'preserve']) {
    const flags = ['--strict', '--noEmit', '--module', module, '--lib', 'es2022'];
    expect(node(resolve('node_modules/typescript/bin/tsc'), ...flags, 'typed.mts')).toMatchObject({
      stdout: '',
      status: 0,
    });
  }
}
