/** A course system's report of SCORM responses, laid out as Moodle's Interactions report is. */
import { expect, test } from 'vitest';
import { play } from '../../src/index.ts';
import { piecesOf } from '../../src/links/pieces.ts';
import { csvOf, rowsIn } from './files.ts';

const eager = ({ legalMoves }) => (legalMoves.includes('ask') ? 'ask' : 'pass');
const longLink = (name) => play({ seed: 'maple', rounds: 40, asks: 12, name }, eager).link;
const [ANA, BEN] = ['s101', 's102'].map((id) => piecesOf(longLink(id)));

const HEADINGS = ['Name', 'Email address', 'Attempt', 'Started on', 'Last accessed on', 'Score', 'Week 3'];
const WHEN = 'Monday, 21 December 2026, 10:05 AM';
const reportOf = (...students) => [
  [...HEADINGS, ...ANA.map((_, index) => `Response ${index}`)],
  ...students.map(([name, pieces]) => [
    name,
    `${name.slice(0, 3)}@school.example`,
    ...(pieces ? [1, WHEN, WHEN, 100, 100] : ['-', '-', '-', '-', '']),
    ...(pieces ?? ANA.map(() => '')).map((piece) => piece.replaceAll('&', '&amp;')),
  ]),
];
const outcomes = async (text) => (await rowsIn(text)).map(({ name, status, rounds }) => [name, status, rounds.length]);

test('a piece of format 1 is written as it always was, and fits a response', () => {
  expect(piecesOf('?v=1&check=cvhraatv&seed=maple&rounds=1&name=Sam&moves=91')).toEqual([
    'bsf-e6ikkeij-1-of-1:?v=1&check=cvhraatv&seed=maple&rounds=1&name=Sam&moves=91',
  ]);
  expect(ANA.map(({ length }) => length <= 255)).toEqual([true, true, true]);
});

test.each([
  ['commas', csvOf],
  ['tabs', (rows) => rows.map((row) => row.join('\t')).join('\n')],
])('with %s, pieces in any order make one result under the name that the course knows', async (_, written) => {
  const report = reportOf(['Ana Silva', ANA], ['Ben Okafor', [...BEN].reverse()], ['Cy Ng']);
  expect(await outcomes(written(report))).toEqual([
    ['Ana Silva', 'ok', 40],
    ['Ben Okafor', 'ok', 40],
    ['Cy Ng', 'no link', 0],
  ]);
});

test.each([0, 1, 2])('a result without piece %i is damaged, and borrows from nobody', async (lost) => {
  const report = reportOf(['Ana Silva', ANA.with(lost, '')], ['Ben Okafor', BEN]);
  expect(await outcomes(csvOf(report))).toEqual([
    ['Ana Silva', 'damaged', 0],
    ['Ben Okafor', 'ok', 40],
  ]);
});

test('a report with a row for each response gives each student one result', async () => {
  const rowsFor = (name, pieces) => pieces.map((piece) => [name, piece]);
  const report = [['Name', 'Response'], ...rowsFor('Ana Silva', ANA), ...rowsFor('Ben Okafor', BEN)];
  expect(await outcomes(csvOf(report))).toEqual([
    ['Ana Silva', 'ok', 40],
    ['Ben Okafor', 'ok', 40],
  ]);
});
