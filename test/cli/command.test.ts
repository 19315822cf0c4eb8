import { accessSync, constants, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { csvOf, recordsIn, statusesOf } from '../classroom/files.ts';
import { CHALLENGE, FIELDS, linkOf, meanCost } from '../classroom/small-class.ts';
import { COMMAND, run, runJson, scratchFolder, serve } from '../command.ts';

const SMALL = Object.entries(FIELDS).flatMap(([name, value]) => [`--${name}`, `${value}`]);
const near = (value) => expect.closeTo(value, 12);

test('help and version', () => {
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/serve.*solve.*review.*grade/s) });
  expect(run('solve', '--help').stdout).toContain('--if-best');
});

test('the built command is executable, so npx can still run it after a new build', () => {
  expect(() => accessSync(COMMAND, constants.X_OK)).not.toThrow();
});

test('solve', () => {
  expect(runJson('solve')).toEqual({
    winChance: expect.closeTo(0.626249, 6),
    askFrom: [3, 4, 5],
    hireFrom: 8,
    hireAfterAnswerFrom: [
      [3, 17],
      [2, 17],
      [2, 17],
    ],
  });
  expect(run('solve').stdout).toMatch(/wins 62\.62%.*\n1 +3 +3 +17\n/s);
  expect(runJson('solve', '--candidates', '1').winChance).toBe(1);
  expect(runJson('solve', '--candidates', '1000000', '--asks', '0').winChance).toBeCloseTo(1 / Math.E, 5);
});

test('solve with second opinions', () => {
  expect(runJson('solve', '--candidates', '100', '--asks', '30', '--accuracy', '90%', '--repeats')).toEqual({
    winChance: expect.closeTo(0.9958, 4),
    askFrom: null,
    hireFrom: 38,
    hireAfterAnswerFrom: null,
  });
});

test('review writes a result link, and reads it back', () => {
  const review = runJson('review', ...SMALL, '--moves', 'apph,ah', '--name', 'Cy');
  expect(review.rounds[1]).toMatchObject({
    trueRanks: [2, 3, 4, 1],
    relativeRanks: [1, 2, 3, 1],
    player: { hired: 1, won: false, cost: near(1 / 60 + 19 / 39), luck: near(1 / 60 + 19 / 39 - 7 / 12) },
    solver: { hired: 4, won: true, cost: 0 },
  });
  expect(review.rounds[1].player.decisions).toEqual([
    {
      candidate: 1,
      move: 'ask',
      answer: 1,
      values: { hire: 1 / 4, pass: near(7 / 12), ask: near(17 / 30) },
      cost: near(1 / 60),
    },
    { candidate: 1, move: 'hire', values: { hire: near(1 / 13), pass: near(22 / 39) }, cost: near(19 / 39) },
  ]);
  expect(`https://school.example/game/${review.link}`).toBe(linkOf('Cy'));
  expect(runJson('review', `<${linkOf('Cy')}>`)).toEqual(review);
  expect(run('review', review.link).stdout).toContain(
    'The solver won 2 of 2 rounds. Cy won 1, at a mean cost of 30.2 points.',
  );
});

test('review without moves shows the solver alone', () => {
  expect(runJson('review', '?seed=Maple')).toMatchObject({
    link: '?v=1&seed=maple&candidates=20&asks=3&accuracy=0.85&rounds=1',
    rounds: [{ player: null, solver: { hired: 12 } }],
  });
});

test('grade keeps bad rows, and names a file that it cannot read', () => {
  const file = join(scratchFolder(), 'form.csv');
  writeFileSync(
    file,
    csvOf([
      ['Name', 'Link'],
      ['Dee', linkOf('Dee')],
      ['Flo', 'none'],
    ]),
  );
  const graded = run('grade', file);
  const [dee, flo] = recordsIn(graded.stdout);
  expect([graded.status, dee.status, Number(dee.cost), flo.status]).toEqual([
    0,
    'ok',
    near(meanCost('Dee')),
    'no link',
  ]);
  expect(recordsIn(run('grade', file, '--challenge', '?seed=other').stdout)[0].status).toBe('different challenge');
  expect(run('grade', 'week-3/missing.csv', file)).toEqual({
    status: 2,
    stdout: graded.stdout,
    stderr: 'best-so-far: week-3/missing.csv: There is no such file.\n',
  });
});

function folderOf(files) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

test('grade takes names from a folder, and gets past a bad file and a link that leads back', () => {
  const folder = folderOf({
    'Ann Lee_11_assignsubmission_onlinetext/onlinetext.html': `<p>${linkOf('Ana')}</p>`,
    'Bo Chen_12_assignsubmission_file/scan.pdf': '%PDF-1.7',
    'broken.zip': 'PK\x03\x04',
    '.DS_Store': 'x',
  });
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  const { status, stdout, stderr } = run('grade', folder);
  expect(recordsIn(stdout)).toMatchObject([
    { name: 'Ana', status: 'ok', sender: 'Ann Lee', moodle_id: '11' },
    { name: 'Bo Chen', status: 'no link', note: expect.stringContaining('neither text') },
  ]);
  expect([status, stderr.match(/broken\.zip|loop/g)]).toEqual([2, ['broken.zip', 'loop']]);
});

test('grade reads a 12 MB page with a picture inlined in it, and the file after it', () => {
  const picture = Buffer.alloc(9 * 2 ** 20, 'picture').toString('base64');
  const folder = folderOf({
    'page.html': `<p><img src="data:image/png;base64,${picture}">${linkOf('Ana')}</p>`,
    'next.txt': linkOf('Ben'),
  });
  const { status, stdout } = run('grade', join(folder, 'page.html'), join(folder, 'next.txt'));
  expect([status, statusesOf(recordsIn(stdout))]).toEqual([0, ['Ana ok', 'Ben ok']]);
});

describe("grade's flags for the columns", () => {
  const table = csvOf([
    ['Email', 'Tunnus', 'Kuka', 'Timestamp', 'Milloin', 'Link'],
    ['a@school.example', 'k1', 'Ann', '2027-03-01 10:00', '2027-03-09 10:00', linkOf('Ana')],
    ['b@school.example', 'k1', 'Ann', '2027-03-02 10:00', '2027-03-08 10:00', linkOf('Ben')],
    ['', 'k2', 'Dee', '2027-03-03 10:00', '2027-03-08 10:00', ''],
  ]);
  const file = join(folderOf({ 'form.csv': table }), 'form.csv');

  test.each([
    ['--name-column kuka', ['Ana ok', 'Ben ok', 'Dee no link']],
    ['--name-column 3 --id-column Tunnus', ['Ana ok', 'Ben duplicate', 'Dee no link']],
    ['--name-column none --id-column 2 --time-column Milloin', ['Ana duplicate', 'Ben ok', 'no link']],
  ])('%s', (flags, expected) => {
    expect(statusesOf(recordsIn(run('grade', file, ...flags.split(' ')).stdout))).toEqual(expected);
  });

  test('a column that no file has is refused, with those that there are', () => {
    expect(run('grade', file, '--id-column', 'Tunus')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/id-column must be .*Email, Tunnus/),
    });
  });
});

test.each([
  ['solve --candidates 0', 'candidates must be a whole number from 1 to 1,000,000'],
  ['solve --asks -1', 'asks must be a whole number from 0 to 100'],
  ['solve --asks', '--asks'],
  ['solve --asks 1 --asks 2', 'asks must be given once'],
  ['solve --accuracy=', 'accuracy must be a chance from 0 to 1'],
  ['solve --accuracy 0.9 --if-best 1,0 --if-not 0,1', 'either accuracy or'],
  ['solve --candidates 1000000 --asks 100', 'lower asks to 19'],
  ['solve --candidates 1000 --asks 100 --repeats', 'too large to solve'],
  ['solve --candidate 5', 'Did you mean --candidates?'],
  ['review', 'seed is missing'],
  ['review --seed a --candidates 1001', 'candidates must be a whole number from 2 to 1,000'],
  ['review --seed a --moves pp', 'moves leaves round 1 unfinished'],
  ['review --seed a --moves aah', 'moves cannot ask about candidate 1'],
  ['review --seed a --moves hp', 'moves must stop'],
  ['review --seed a --moves x', 'moves must be the letters p, a and h'],
  ['review ?seed=a --asks 2', 'asks cannot be given with a link'],
  [`review ${linkOf('Cy').slice(0, -1)}`, 'This link is incomplete'],
  ['grade', 'file'],
  ['grade a.csv --challenge nonsense', 'challenge must be a challenge link'],
  ['--port 70000', 'port must be a whole number from 0 to 65,535'],
  ['serve --data package.json', 'data must be a folder'],
  ['play', 'unknown command'],
])('%s exits 2 with one line', (line, message) => {
  const { status, stdout, stderr } = run(...line.split(' '));
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test('serve stays on loopback, and says when its port is taken', async () => {
  const { greeting, port, data } = await serve();
  expect(greeting).toMatch(/at http:\/\/127\.0\.0\.1:\d+\/\nOnly this computer/);
  expect(run('--port', `${port}`, '--data', data)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is in use'),
  });
});

describe('grade', () => {
  const at = (name) => `test/hand-ins/${name}`;

  test('--list gives each row the ID of whoever gets its mark, or a note', () => {
    const { status, stdout, stderr } = run('grade', at('mistyped-id.csv'), '--list', at('class-list.csv'));
    expect(
      recordsIn(stdout).map(({ name, list_id, note }) => [name, list_id, note.includes('different students')]),
    ).toEqual([
      ['Ann Lee', '', true],
      ['Bo Chen', '1502', false],
      ['Gus Ho', '', true],
    ]);
    expect([status, stderr]).toEqual([0, expect.stringContaining('2 results go to nobody on the list')]);
  });

  test('--encoding reads the names that UTF-8 cannot', () => {
    const [unnamed, named] = [run('grade', at('gbk.csv')), run('grade', at('gbk.csv'), '--encoding', 'GB2312')];
    expect(unnamed.stderr).toContain('--encoding');
    expect([named.stderr, recordsIn(named.stdout).at(-1).name]).toEqual(['', '林青']);
  });

  test.each([
    [['--encoding', 'klingon'], 'encoding must be the name of an encoding'],
    [['--list', at('study-partner.csv')], 'list must be a Moodle grading worksheet or a Canvas gradebook'],
    [['--list', 'missing.csv'], 'no such file'],
  ])('%j is refused', (flags, message) => {
    expect(run('grade', at('gbk.csv'), ...flags)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test.each([
    [
      'Day and month could be read either way round',
      `Timestamp,Email,Link\n02/03/2027 10:00,a@u.example,${linkOf('Ana')}\n03/02/2027 10:00,a@u.example,${linkOf('Ben', 'Ana')}`,
    ],
    ['the commonest are tied', `${linkOf('Ana')}\n${linkOf('Ben', 'Ben', { ...CHALLENGE, seed: 'elm' })}`],
  ])('says what it guessed: %s', (guess, text) => {
    expect(run('grade', join(folderOf({ 'form.txt': text }), 'form.txt')).stderr).toContain(guess);
  });
});
