/** Every kind of screen, and the way to it, for tests that must hold on all of them, in any language. */
import { expect } from 'vitest';
import { simulatedClassCsv } from '../../bench/simulated-class.ts';
import { lessonFields } from '../../src/classroom/lessons/lessons.ts';
import { sample } from '../classroom/files.ts';
import { challengeWith } from '../helpers.ts';
import { openRoom } from '../server/client.ts';
import { button, clickerKey, LETTER_MARK, openOn, playRounds, press, sees, site, upload } from './harness.ts';
import { phrase } from './phrases.ts';

export const click = (key) => async (page) =>
  button(page, await phrase(page, key))
    .first()
    .click();
export const waitFor = (key, blanks) => async (page) => sees(page, new RegExp(await phrase(page, key, blanks)));
const finishRound = (page) => playRounds(page, ['asasah']);

export const inMenu = (step) => async (page) => {
  const menu = page.locator('.menu-button');
  if (await menu.isVisible()) await menu.click();
  await step(page);
};

async function coach(page) {
  const menu = page.locator('.menu-button');
  const folded = await menu.isVisible();
  if (folded) await menu.click();
  await page.getByRole('switch', { name: new RegExp(await phrase(page, 'play.tool.coach')) }).click();
  if (folded) await menu.click();
  await press(page, 'a');
}

async function finishTwoRounds(page) {
  await playRounds(page, ['sh', 'ash']);
  await page.locator('.actions .green').click();
  await waitFor('result.summary.byRound')(page);
}

const FIRM = '?seed=oak-circus&purse=4&rounds=5&good-hires=4&r2-goal=top-3&r3-stranger=0.9,0.1&r4-trend=0.6';

const goOn = (page) => page.locator('.actions .green').click();

async function finishFirm(page) {
  await playRounds(page, ['h', 'h']);
  await goOn(page);
  await waitFor('firm.end.turningPoint')(page);
}

async function startExercise(page) {
  await page.locator('input[name=name]').fill('Alexandria Montgomery');
  await click('student.start')(page);
}

const SAMPLE = ['?page=rehearse&for=homework', waitFor('slides.luck.title')];

/** One press of the clicker, to a slide with other words. */
export async function nextSlide(page) {
  const words = () => page.locator('.screen > :is(h3, .say, .slide-body:has(.warning))').allInnerTexts();
  const last = await words();
  await clickerKey(page);
  await expect.poll(words).not.toEqual(last);
}

/** Clicks on through the slides, as far as the one with this title. */
export const toSlide = (key) => async (page) => {
  const [title, heading] = [new RegExp(await phrase(page, key)), page.locator('.screen > h3')];
  while (!title.test((await heading.innerText()).replaceAll(LETTER_MARK, ''))) await nextSlide(page);
};

/** A lecture's room, taken up at one of its stops. */
const lecture = (stop, key) => [
  '?page=class',
  async (page) => {
    const room = await openRoom(site, { ...lessonFields('lecture', 'together'), together: true });
    const ana = await room.join('Ana');
    for (const [name, guess] of Object.entries({ leap: 4, earlyYes: 80, advisers: 'coin liar flatterer' })) {
      await room.set({ question: { name } });
      await room.send('POST', '/guesses', ana.key, { question: name, guess });
    }
    await room.set({ state: 'closed' });
    await page.goto(`${site.url}?page=teach&room=${room.code}&key=${room.teacherKey}`);
    await waitFor('teach.lesson.project')(page);
    await page.evaluate((slide) => history.replaceState({ slide, isProjecting: true }, ''), stop);
    await page.reload();
  },
  waitFor(`lessons.${key}`),
];

/** A student's phone, with one of the lecture's questions on it. */
const guessing = (name, isAnswered = false) => [
  '?room',
  async (page) => {
    const room = await openRoom(site, { together: true });
    await room.set({ question: { name, isAnswered } });
    await page.goto(`${site.url}?room=${room.code}`);
    await page.locator('input[name=name]').fill('Alexandria Montgomery');
    await click('rooms.join.button')(page);
  },
  waitFor(`lessons.phone.${isAnswered ? 'watch' : 'unmarked'}`),
];

const slide = (key) => [...SAMPLE, click('slides.project'), toSlide(key)];

async function addHandIns(page) {
  await upload(page, ['class.csv', simulatedClassCsv(challengeWith({ rounds: 2 }), 3)]);
  await waitFor('collect.list.title')(page);
}

async function askWhose(page) {
  await upload(page, ['form.csv', sample('mistyped-id.csv')], ['list.csv', sample('class-list.csv')]);
  await click('collect.tab.marks')(page);
  await waitFor('marks.whose.title')(page);
}

/** By name: an address, then the steps from there. */
export const SCREENS = {
  round: ['?seed=maple&rounds=2', waitFor('round.place', { candidate: 1 })],
  coach: ['?seed=maple', coach, waitFor('round.status.answers')],
  stranger: [
    '?seed=maple&asks=5&stranger=0.9,0.1',
    (page) => press(page, 'ppa'),
    coach,
    click('reason.why'),
    waitFor('why.next'),
  ],
  'stranger-lab': ['?page=lab&asks=5&stranger=0.9,0.1', waitFor('lab.stranger.chart.answer')],
  goal: ['?seed=maple&goal=top-3', (page) => press(page, 'sssa'), coach, click('reason.why'), waitFor('why.next')],
  'goal-result': ['?seed=maple&goal=second', finishRound],
  'goal-lab': ['?page=lab&goal=top-3', waitFor('lab.goals.chart')],
  trend: ['?seed=maple&trend=0.55', (page) => press(page, 'sa'), coach, click('reason.why'), waitFor('why.next')],
  job: [FIRM, waitFor('firm.jobs')],
  jobs: [FIRM, click('firm.jobs'), waitFor('firm.stars')],
  'job-result': [FIRM, finishRound],
  'firm-ending': [FIRM, finishFirm],
  'turning-point': [FIRM, finishFirm, click('firm.end.turningPoint'), waitFor('reason.why')],
  'firm-rules': [FIRM, click('play.tool.rules'), waitFor('rules.firm.purse')],
  offers: [
    '?page=firm&run=maple',
    (page) => playRounds(page, ['ssah', 'h']),
    goOn,
    waitFor('firm.end.turningPoint'),
    goOn,
    (page) => page.locator('.offer').first().waitFor(),
  ],
  album: [
    FIRM,
    finishFirm,
    (page) => page.goto(new URL('?page=history', page.url()).href),
    waitFor('firm.album.title'),
  ],
  rules: ['?seed=maple', click('play.tool.rules'), waitFor('rules.play')],
  result: ['?seed=maple&rounds=2', finishRound],
  'play-outs': [
    '?seed=maple',
    (page) => playRounds(page, ['h']),
    click('reason.why'),
    waitFor('why.next'),
    (page) => press(page, Array(3).fill('PageDown')),
    waitFor('why.group.nobody'),
  ],
  sums: ['?seed=maple', finishRound, click('result.details')],
  'second-try': [
    '?seed=maple',
    finishRound,
    click('result.details'),
    click('result.retry.offer'),
    waitFor('result.retry.goal'),
  ],
  steps: ['?seed=maple', finishRound, click('result.details'), click('result.stepThrough')],
  summary: ['?seed=maple&rounds=2', finishTwoRounds],
  share: ['?seed=maple&rounds=2', finishTwoRounds, click('play.share'), (page) => page.locator('.qr').waitFor()],
  language: ['?seed=maple', inMenu(click('shell.language.title')), waitFor('parts.unreviewed')],
  name: ['?seed=maple&exercise=Week+3', waitFor('student.name')],
  'hand-in': ['?seed=maple&rounds=2&exercise=Week+3', startExercise, finishTwoRounds],
  problem: ['?asks=x', waitFor('parts.problem.badLink')],
  daily: ['?page=daily', waitFor('history.daily.another')],
  history: [
    '?seed=maple&rounds=2',
    finishTwoRounds,
    (page) => page.goto(new URL('?page=history', page.url()).href),
    waitFor('history.tile.score'),
  ],
  career: ['?page=career', waitFor('career.take')],
  call: ['?page=call&line=1.1-18.1.1&seed=oak', waitFor('share.call.hire')],
  stars: [
    '?page=career&level=alone&try=a',
    (page) => playRounds(page, [...'hhhhhh']),
    click('career.toStars'),
    waitFor('result.summary.byRound'),
  ],
  ending: ['?page=career&part=ending', waitFor('career.ending.early')],
  puzzle: ['?page=puzzles&streak=maple', waitFor('puzzles.goal'), (page) => press(page, 'h'), waitFor('reason.why')],
  lab: ['?page=lab&paper=1', waitFor('lab.paper.figure')],
  class: ['?page=class', waitFor('class.live.open')],
  change: ['?page=class&for=pace&by=link&seed=maple&candidates=9', waitFor('class.handOut.copy')],
  package: ['?page=class&for=homework&by=package', waitFor('class.package.download')],
  slide: ['?page=class&by=link', click('teach.lesson.project')],
  'hand-ins': ['?page=collect', addHandIns],
  whose: ['?page=collect', askWhose],
  handout: SAMPLE,
  split: [
    ...SAMPLE,
    click('slides.project'),
    toSlide('lessons.idea.table.title'),
    nextSlide,
    waitFor('slides.split.say'),
  ],
  plan: ['?page=class', click('class.plan'), waitFor('lessons.plan.print')],
  question: lecture('ask earlyYes', 'ask.earlyYes.title'),
  'guess-dots': lecture('answer leap', 'guesses.dots'),
  'guess-bars': lecture('answer advisers', 'label.putFirst'),
  'two-by-two': lecture('idea table', 'label.yes'),
  bayes: lecture('idea bayes', 'label.true'),
  derivation: lecture('idea peak', 'idea.peak.text'),
  'guess-a-number': guessing('leap'),
  'guess-an-order': guessing('advisers'),
  'guess-answered': guessing('forecasters', true),
  luck: slide('slides.luck.title'),
  marks: [...SAMPLE, click('teach.tab.marks')],
  lobby: ['?page=class&for=pace', click('class.live.open'), waitFor('teach.lobby.count', { joined: 0 })],
  hall: [
    '?page=class',
    click('class.live.open'),
    click('teach.lesson.project'),
    toSlide('slides.rules.title'),
    clickerKey,
    waitFor('teach.hall.nobody'),
  ],
  join: ['?room', waitFor('rooms.join.code')],
};

export async function reach(device, name) {
  const [address, ...steps] = SCREENS[name];
  const page = await openOn(device, address);
  for (const step of steps) await step(page);
  return page;
}
