/** A SCORM package, with scorm-again as the course system. */
import { expect, test } from 'vitest';
import { csvOf } from '../classroom/files.ts';
import { runJson } from '../command.ts';
import { findClipped } from './clipping.ts';
import { courseWith, studentRecord } from './course-site.ts';
import { button, newDevice, open, PHONE, playRounds, press, sees, statusOf, tableOf, upload } from './harness.ts';

const EXERCISE = '?seed=maple&rounds=2&exercise=Week+3&own=1';
const ROUNDS = ['pppah', 'pppppppppppppph'];
const [ANA, BEN] = [studentRecord('s101', 'Silva, Ana'), studentRecord('s102', 'Okafor, Ben')];
const visit = courseWith(EXERCISE, '--mark', 'score');

const reviewFor = (id) => runJson('review', '--seed', `maple/${id}`, '--rounds', '2', '--moves', `${ROUNDS}`);
const markOf = (id) => `${Math.round(reviewFor(id).score)}`;
/** What a course system gives back at the next visit. */
const stored = ({ core: { student_id, student_name, lesson_status, score }, suspend_data }) => ({
  core: { student_id, student_name, lesson_status, score },
  suspend_data,
});

test('a whole attempt is marked with its last move, and its report becomes the debrief', async () => {
  const { page, kept } = await visit(ANA, await newDevice(PHONE));
  await sees(page, /Silva, Ana.*Your choices set your mark/s);
  expect(await page.locator('nav, a[href], input').count()).toBe(0);
  expect(await page.getByRole('switch', { name: 'Coach', includeHidden: true }).count()).toBe(0);
  expect(await page.evaluate(findClipped)).toEqual([]);
  await playRounds(page, ROUNDS.slice(0, 1));
  expect((await kept()).core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '' } });
  await button(page, 'Next round').click();
  await playRounds(page, ROUNDS.slice(1));

  const { core, responses } = await kept();
  expect(core).toMatchObject({ lesson_status: 'completed', score: { min: '0', max: '100' } });
  expect(core.score.raw).toBe(markOf('s101'));
  await button(page, 'Finish').click();
  await sees(page, `Your mark: ${core.score.raw} out of 100`);
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('games')))).toEqual([]);

  const teacher = await open('?page=collect');
  const report = [
    ['Name', 'Email address', 'Attempt', 'Score', 'Response 0'],
    ['Ana Silva', 'ana@school.example', 1, core.score.raw, responses[0].replaceAll('&', '&amp;')],
  ];
  await upload(teacher, ['report.csv', csvOf(report)]);
  await button(teacher, 'Marks').click();
  await teacher.getByRole('radio', { name: /^The score/ }).check();
  await teacher.getByLabel('Full marks', { exact: true }).fill('100');
  await expect
    .poll(() => tableOf(teacher, 'Marks by student'))
    .toEqual([['Ana Silva s101 · ana@school.example', 'ok', core.score.raw, core.score.raw]]);
});

test('play resumes on another device, and a finished game opens on its review and keeps its mark', async () => {
  const first = await visit(ANA);
  await sees(first.page, 'Candidate 1 of');
  await press(first.page, 'pppa');
  await sees(first.page, 'The expert says');
  const second = await visit(stored(await first.kept()));
  await sees(second.page, await statusOf(first.page));
  await press(second.page, 'h');
  await button(second.page, 'Next round').click();
  await playRounds(second.page, ROUNDS.slice(1));
  const finished = stored(await second.kept());

  const third = await visit(finished);
  await sees(third.page, /lists this exercise as completed.*Round by round/s);
  await press(third.page, 'hh');
  await third.page.evaluate(() => dispatchEvent(new Event('pagehide')));
  expect(stored(await third.kept())).toEqual(finished);

  const forgotten = await visit({ ...finished, suspend_data: '' });
  await sees(forgotten.page, 'You have completed this exercise');
});

test('a package of hard calls begins at the call, resumes there, and is marked as `review` marks it', async () => {
  const lesson = courseWith(`${EXERCISE}&calls=1`, '--mark', 'score');
  const { rounds, score } = runJson('review', '--seed', 'maple/s101', '--rounds', '2', '--calls', '--moves', 'h,h');
  const atCall = (round) => `Candidate ${rounds[round].player.decisions[0].candidate} of 20`;
  const first = await lesson(ANA);
  await sees(first.page, atCall(0));
  await playRounds(first.page, ['h']);
  await button(first.page, 'Next round').click();
  const second = await lesson(stored(await first.kept()));
  await sees(second.page, atCall(1));
  await playRounds(second.page, ['h']);
  expect((await second.kept()).core.score.raw).toBe(`${Math.round(score)}`);
});

test('two students on one computer each have their own game and candidates', async () => {
  const computer = await newDevice();
  const ana = await visit(ANA, computer);
  await sees(ana.page, 'Candidate 1 of');
  await press(ana.page, 'ppp');
  await sees(ana.page, 'Candidate 4 of');
  await ana.tab.close();
  const ben = await visit(BEN, computer);
  await sees(ben.page, /Okafor, Ben.*Candidate 1 of/s);
  await playRounds(ben.page, ROUNDS);
  expect(markOf('s102')).not.toBe(markOf('s101'));
  expect((await ben.kept()).core.score.raw).toBe(markOf('s102'));
});

test('a refused save is told at once and made good by the next move, and a refused mark can be pasted', async () => {
  const { page, kept, setDown } = await visit(ANA);
  await sees(page, 'Candidate 1 of');
  await setDown(true);
  await press(page, 'p');
  await sees(page, 'did not save your last move');
  await setDown(false);
  await press(page, 'p');
  await expect.poll(() => page.getByRole('alert').innerText()).toBe('');
  expect((await kept()).suspend_data).toMatch(/-2$/);

  await press(page, 'pah');
  await button(page, 'Next round').click();
  await setDown(true);
  await playRounds(page, ROUNDS.slice(1));
  await sees(page, 'did not take your mark');
  await button(page, 'Finish').click();
  const pasted = await page.getByLabel('Your result link').inputValue();
  expect(pasted).toMatch(/^Silva, Ana: /);
  expect(runJson('review', pasted)).toMatchObject({ name: 's101', score: reviewFor('s101').score });
});

test('with no course system the student is told, gives a name, and pastes', async () => {
  const { page } = await visit(undefined);
  await sees(page, 'No course system answers');
  await page.getByLabel('Your name').fill('Ana');
  await button(page, 'Start').click();
  await playRounds(page, ROUNDS);
  await button(page, 'Finish and hand in').click();
  expect(runJson('review', await page.getByLabel('Your result link').inputValue()).name).toBe('Ana');
});

test.each([
  ['a record that cannot be read', { ...ANA, suspend_data: 'bsf9-something' }, 'cannot be read'],
  ['a preview', studentRecord('t1', 'Teacher', { credit: 'no-credit' }), 'This is a preview'],
])('nothing is written over %s', async (_, record, notice) => {
  const { page, kept } = await visit(record);
  await sees(page, notice);
  await playRounds(page, ROUNDS);
  expect(await kept()).toEqual({ ...record, responses: [] });
});
