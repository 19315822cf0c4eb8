/** The lessons as data: their answers, their order, and what their words claim. */
import { expect, test } from 'vitest';
import {
  answerTo,
  hiredFrom,
  hundredByVerdict,
  missOf,
  parseGuess,
  posed,
} from '../../src/classroom/lessons/answers.ts';
import { IDEAS } from '../../src/classroom/lessons/ideas.ts';
import { LESSONS, lessonFields, lessonOf, lessonsFor, VENUE_NAMES } from '../../src/classroom/lessons/lessons.ts';
import { QUESTIONS } from '../../src/classroom/lessons/questions.ts';
import { indexToShow, minutesFor, questionAt, runningOrder } from '../../src/classroom/lessons/running-order.ts';
import { parseRules } from '../../src/game/rules.ts';
import { parseSchedule } from '../../src/game/schedule-fields.ts';
import { bestLook, lookThenLeap, winChanceByLook } from '../../src/solver/look-and-leap.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { winChanceOf } from '../../src/solver/strategies.ts';
import { bestMove } from '../../src/solver/values.ts';
import { piled } from '../../src/ui/teacher/slides/piles.ts';
import { askWords, exerciseWords, ideaWords } from '../../src/words/lessons.ts';
import { upTo } from '../helpers.ts';

const near = (value) => expect.closeTo(value, 10);
const orderOf = (lesson, venue) => runningOrder(parseSchedule(lessonFields(lesson, venue)), venue);
const EVERY_LESSON = VENUE_NAMES.flatMap((venue) => lessonsFor(venue).map((lesson) => [lesson, venue]));

test.each([2, 3, 20, 101])('the curve of the look for %i candidates is what each such strategy wins', (candidates) => {
  const rules = parseRules({ candidates: `${candidates}`, asks: '0' });
  expect(winChanceByLook(candidates)).toEqual(
    upTo(candidates).map((from) => near(winChanceOf(rules, lookThenLeap(from - 1)))),
  );
  expect(bestLook(candidates).winChance).toEqual(near(solverFor(rules).winChance));
});

test('the answers are those that can be worked out by hand', () => {
  const answers = Object.fromEntries(Object.entries(QUESTIONS).map(([name, question]) => [name, answerTo(question)]));
  expect(answers).toMatchObject({
    leap: 7,
    flats: 18,
    earlyYes: near(800 / 26),
    fakes: near(50),
    tested: near(95),
    lateNo: 'hire',
    advisers: 'liar flatterer coin',
    forecasters: '0.2 0.7 yes',
  });
  expect([100, 1000].map((candidates) => bestLook(candidates).look)).toEqual([37, 368]);
  expect(hundredByVerdict(QUESTIONS.earlyYes)).toEqual([
    [8, 18],
    [2, 72],
  ]);
  expect(hundredByVerdict(QUESTIONS.lateNo)).toEqual([
    [72, 2],
    [18, 8],
  ]);
  expect(LESSONS.stranger.exercises.map(answerTo)).toEqual([near(20), near(1600 / 17), near(50)]);
});

test("what the words say of a firm's first job, and of falling standards, is true", () => {
  const { rules, view } = posed(QUESTIONS.firstJob);
  const moveUnder = (each) => bestMove(solverFor(each).valuesAt(view));
  expect([moveUnder(rules), moveUnder({ ...rules, firm: undefined })]).toEqual(['hire', 'ask']);
  expect(rules.firm.jobs.slice(-2).map(({ expert }) => expert.ifBest[0])).toEqual([1, 1]);
  expect([1, 2, 3].map((rank) => hiredFrom(posed(QUESTIONS.settle), rank))).toEqual([7, 13, 16]);
});

test('every blank in the words of a question, an idea or an exercise is filled', () => {
  const words = [
    ...Object.keys(QUESTIONS).flatMap((name) =>
      ['title', 'text', 'say', 'answer', 'answerSay'].map((part) => askWords(name, part)),
    ),
    ...Object.keys(IDEAS).flatMap((name) => ['title', 'text', 'say'].map((part) => ideaWords(name, part))),
    ...Object.values(LESSONS).flatMap(({ exercises }) =>
      exercises.flatMap((each) => Object.values(exerciseWords(each))),
    ),
  ];
  expect(words.filter((text) => /\{\{|NaN|∞|undefined/.test(text))).toEqual([]);
  expect(exerciseWords(LESSONS.stranger.exercises[1]).text).toContain('Tests passed: 2. Tests failed: 0.');
});

test.each(EVERY_LESSON)(
  '%s, for %s: it plays each round once, and shows an idea only after its guess',
  (lesson, venue) => {
    const [schedule, stops] = [parseSchedule(lessonFields(lesson, venue)), orderOf(lesson, venue)];
    expect(lessonOf(schedule, venue)).toBe(lesson);
    const played = stops.flatMap(({ is, firstRound, lastRound }) =>
      is === 'play' ? upTo(lastRound).slice(firstRound - 1) : [],
    );
    expect(played).toEqual(upTo(schedule.rounds.length));
    for (const [index, { idea }] of stops.entries())
      if (idea) expect(stops.slice(0, index).map(({ key }) => key)).toContain(`answer ${IDEAS[idea].question}`);
    expect(new Set(stops.map(({ key }) => key)).size).toBe(stops.length);
    expect(stops.at(-1).idea).toBe(LESSONS[lesson].idea ?? 'progress');
    expect(LESSONS[lesson].exercises).toHaveLength(3);
  },
);

test("the lecture's steps add up to 50 minutes, and an exercise with other rules only plays and looks back", () => {
  expect(orderOf('lecture', 'together').reduce((sum, { minutes }) => sum + minutes, 0)).toBe(50);
  const own = parseSchedule({ candidates: '12', rounds: '4', calls: '1' });
  expect(runningOrder(own, 'together').map(({ is }) => is)).toEqual(['join', 'rules', 'play', 'debrief']);
  expect(minutesFor(own, 'together')).toBe(20);
});

test.each([
  ['a new room', '', { round: 1, candidate: 0 }, {}, 'join'],
  ['a slide ahead of the round', 'ask leap', { round: 1, candidate: 0 }, {}, 'rules'],
  ['a round that has begun', 'rules', { round: 1, candidate: 1 }, {}, 'play 1'],
  ['a stale tab', 'idea race', { round: 2, candidate: 9 }, {}, 'play 2'],
  [
    'an open question',
    '',
    { round: 1, candidate: 11 },
    { question: { name: 'earlyYes' }, answered: ['leap'] },
    'ask earlyYes',
  ],
  ['a room closed in mid-round', 'play 1', { round: 1, candidate: 4 }, { state: 'closed' }, 'ask leap'],
  ['a closed room, going back', 'idea race', { round: 2, candidate: 21 }, { state: 'closed' }, 'idea race'],
])('where the lecture stands, for %s', (_, key, pace, more, shown) => {
  const stops = orderOf('lecture', 'together');
  expect(stops[indexToShow(stops, key, { together: true, state: 'open', vote: null, upTo: pace, ...more })].key).toBe(
    shown,
  );
});

test('the phones keep an answer through its ideas, and are free for play', () => {
  const stops = orderOf('lecture', 'together');
  const at = (key) =>
    questionAt(
      stops,
      stops.findIndex((stop) => stop.key === key),
    );
  expect(['ask leap', 'idea peak', 'play 2'].map(at)).toEqual([
    { name: 'leap', isAnswered: false },
    { name: 'leap', isAnswered: true },
    null,
  ]);
});

test('a guess is read from any keyboard, and one that is out of range or could mean two things is refused', () => {
  expect(['30', ' 30 % ', '٣٠٪', '1', '0'].map((text) => parseGuess(QUESTIONS.earlyYes, text))).toEqual([
    30, 30, 30, 1, 0,
  ]);
  const absurd = {
    earlyYes: ['0.3', '101', '-5', '', '1e9'],
    leap: ['20', '7%'],
    lateNo: ['ask'],
    advisers: ['liar', 'liar liar coin'],
  };
  for (const [name, texts] of Object.entries(absurd))
    for (const text of texts) expect(() => parseGuess(QUESTIONS[name], text), text).toThrow(/^expected/);
  expect([25, 26, 36, 37].map((guess) => missOf(QUESTIONS.earlyYes, guess))).toEqual([-1, 0, 0, 1]);
});

test.each([1, 30, 2000])(
  '%i students in one place each have a dot, inside the room and clear of the others',
  (students) => {
    const { dots, radius } = piled(Array(students).fill({ x: 3, y: 0 }), { width: 40, height: 200 }, 25);
    expect(new Set(dots.map(({ across, up }) => `${across} ${up}`)).size).toBe(students);
    expect(dots.filter(({ across, up }) => Math.abs(across) + radius > 20 || up + radius > 200)).toEqual([]);
    const gaps = dots.slice(1).map(({ across, up }) => Math.hypot(across - dots[0].across, up - dots[0].up));
    expect(Math.min(...gaps)).toBeGreaterThan(2 * radius);
  },
);
