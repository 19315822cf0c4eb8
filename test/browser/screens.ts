/** Every kind of screen, and the way to it, for tests that must hold on all of them. */
import { button, openOn, playRounds, press, sees } from './harness.ts';

const click = (name) => (page) => button(page, name).first().click();
const waitFor = (text) => (page) => sees(page, text);
const finishRound = (page) => playRounds(page, ['asasah']);

async function coach(page) {
  const menu = button(page, 'Menu');
  const folded = await menu.isVisible();
  if (folded) await menu.click();
  await page.getByRole('switch', { name: 'Coach' }).click();
  if (folded) await menu.click();
  await press(page, 'a');
}

async function finishTwoRounds(page) {
  await playRounds(page, ['sh', 'ash']);
  await page.locator('.actions .green').click();
  await sees(page, 'Round by round');
}

async function startExercise(page) {
  await page.getByLabel('Your name').fill('Alexandria Montgomery');
  await button(page, 'Start').click();
}

const SAMPLE = ['?page=collect&sample=1', waitFor('who was lucky')];

/** By name: an address, then the steps from there. */
export const SCREENS = {
  round: ['?seed=maple&rounds=2', waitFor('Candidate 1')],
  coach: ['?seed=maple', coach, waitFor('2 asks left')],
  stranger: ['?seed=maple&asks=5&stranger=0.9,0.1', (page) => press(page, 'ppa'), coach, waitFor('next answer')],
  'stranger-lab': ['?page=lab&asks=5&stranger=0.9,0.1', waitFor('hire on')],
  rules: ['?seed=maple', click('Rules'), waitFor('Play these rules')],
  result: ['?seed=maple&rounds=2', finishRound],
  sums: ['?seed=maple', finishRound, click('Every move')],
  'second-try': ['?seed=maple', finishRound, click('Try that move'), waitFor('Back at')],
  steps: ['?seed=maple', finishRound, click('Every move'), click('Step through')],
  summary: ['?seed=maple&rounds=2', finishTwoRounds],
  share: ['?seed=maple&rounds=2', finishTwoRounds, click('Share'), (page) => page.locator('.qr').waitFor()],
  name: ['?seed=maple&exercise=Week+3', waitFor('Your name')],
  'hand-in': ['?seed=maple&rounds=2&exercise=Week+3', startExercise, finishTwoRounds],
  problem: ['?asks=x', waitFor('does not work')],
  daily: ['?page=daily', waitFor('Past days')],
  history: [
    '?seed=maple&rounds=2',
    finishTwoRounds,
    (page) => page.goto(new URL('?page=history', page.url()).href),
    waitFor(/score over/),
  ],
  career: ['?page=career', waitFor('Take the job')],
  guess: ['?page=career&level=fallible&part=warm-up', waitFor('My guess')],
  stars: [
    '?page=career&level=alone&deal=a',
    (page) => playRounds(page, [...'hhhh']),
    click('See your stars'),
    waitFor('How Sol'),
  ],
  ending: ['?page=career&part=ending', waitFor('career ends')],
  puzzle: [
    '?page=puzzles&streak=maple',
    waitFor('Which is best'),
    (page) => press(page, 'h'),
    waitFor('Sol, the solver'),
  ],
  lab: ['?page=lab&paper=1', waitFor('Figure 1: win chance')],
  class: ['?page=class', waitFor('Copy the link')],
  package: ['?page=class&by=package', waitFor('Download the package')],
  slide: ['?page=class', click('Show the slide')],
  'hand-ins': [...SAMPLE, click('Hand-ins')],
  debrief: SAMPLE,
  question: [...SAMPLE, click('Ask the room')],
  marks: [...SAMPLE, click('Marks')],
  lobby: ['?page=class&by=room', click('Open a room'), waitFor('0 joined')],
  hall: [
    '?page=class&by=room',
    click('Play together'),
    click('Project the game'),
    click('Start round'),
    waitFor('Nobody is in'),
  ],
  join: ['?room', waitFor('Room code')],
};

export async function reach(device, name) {
  const [address, ...steps] = SCREENS[name];
  const page = await openOn(device, address);
  for (const step of steps) await step(page);
  return page;
}
