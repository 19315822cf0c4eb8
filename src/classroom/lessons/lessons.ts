/**
 * The lessons, as lists of steps. Each idea has the same pattern: the class guesses, sees its guesses against the exact
 * answer, and only then hears the name. A new lesson needs an entry here, and its words in lessons.json.
 */

import type { Fields } from '../../game/fields.ts';
import { rulesKey } from '../../game/rules.ts';
import { partsOf } from '../../game/schedule.ts';
import { fewestRoundsFor, parseSchedule, scheduleFields } from '../../game/schedule-fields.ts';
import type { Schedule } from '../../game/types.ts';
import type { IdeaName, MainIdea } from './ideas.ts';
import { FALLIBLE, FIRM, PAPERS, type Question, type QuestionName, STRANGER, TOP_THREE } from './questions.ts';

/** Where a class plays. Each has the usual number of rounds there, and says whether students have their own candidates. */
const VENUES = {
  together: { own: '0', rounds: 4 },
  pace: { own: '1', rounds: 8 },
  homework: { own: '1', rounds: 12 },
};

export type Venue = keyof typeof VENUES;

export const VENUE_NAMES = Object.keys(VENUES) as Venue[];

/** The minutes are estimates. Play is timed by its rounds. */
export type Step =
  /** Without `upTo`, all the rounds that are left. At their own pace, students play them all at the last such step. */
  | { does: 'play'; upTo?: number }
  | { does: 'ask'; question: QuestionName; minutes: number }
  | { does: 'show'; idea: IdeaName; minutes: number; isOptional?: boolean }
  /** The slides that are made from the class's play. */
  | { does: 'debrief'; minutes: number };

const play = (upTo?: number): Step => ({ does: 'play', upTo });
const ask = (question: QuestionName, minutes = 2): Step => ({ does: 'ask', question, minutes });
const show = (idea: IdeaName, minutes = 1): Step => ({ does: 'show', idea, minutes });
const derive = (idea: IdeaName): Step => ({ does: 'show', idea, minutes: 2, isOptional: true });
const DEBRIEF: Step = { does: 'debrief', minutes: 3 };

/** For an exercise with rules of the teacher's own. */
export const PLAIN_STEPS = [play(), DEBRIEF];

/** Its words follow from what it is about. */
export type Exercise = Question & { about: 'look' | 'winner' | 'honest' | 'move' | 'order' };

export interface Lesson {
  /** If these say how many rounds there are, the lesson is those rounds and no others. */
  fields: Fields;
  venues: Venue[];
  steps: Step[];
  /** What a student is told after their last round. */
  idea?: MainIdea;
  /** For the handout. */
  exercises: Exercise[];
}

const look = (candidates: number): Exercise => ({ about: 'look', rules: { candidates: `${candidates}`, asks: '0' } });
const winner = (line: string): Exercise => ({ about: 'winner', rules: FALLIBLE, line });
const move = (rules: Fields, line: string): Exercise => ({ about: 'move', rules, line });
const honest = (line: string): Exercise => ({ about: 'honest', rules: { ...STRANGER, stranger: '0.8,0.2' }, line });

export const LESSONS = {
  lecture: {
    fields: {
      ...{ rounds: '2', ...FALLIBLE, calls: '1' },
      ...{ 'r1-candidates': '10', 'r1-asks': '0', 'r1-calls': '0' },
    },
    venues: ['together'],
    steps: [
      ...[play(1), ask('leap', 3), show('race'), show('longer'), show('longest'), show('rule37', 2)],
      ...[derive('sum'), derive('peak')],
      ...[
        ask('earlyYes', 3),
        show('crowd'),
        show('table', 2),
        show('bayes', 2),
        ask('lateNo'),
        show('lateTable'),
        play(),
      ],
      ...[ask('oneAsk'), ask('advisers'), show('figure1', 2), show('value')],
      ...[ask('flats'), ask('fakes'), ask('forecasters'), show('progress', 2)],
    ],
    exercises: [
      look(30),
      winner('1.1-5.1.0'),
      { about: 'order', rules: { ...PAPERS, asks: '3' }, advisers: ['0.65', '0.5', '0.25'] },
    ],
  },
  believe: {
    fields: { candidates: '25', accuracy: '0.8', calls: '1' },
    venues: VENUE_NAMES,
    steps: [ask('earlyYes'), show('crowd'), show('table'), play(), DEBRIEF, ask('lateNo'), show('bayes')],
    idea: 'bayes',
    exercises: [winner('1.1-5.1.0'), winner('1.1-10.1.0'), winner('1.1-15.1.1')],
  },
  stop: {
    fields: { asks: '0', calls: '1', 'r1-calls': '0' },
    venues: VENUE_NAMES,
    steps: [play(1), ask('leap'), show('race'), play(), DEBRIEF, show('longest'), show('rule37')],
    idea: 'rule37',
    exercises: [look(30), look(200), move({ asks: '0' }, '1.1-5.1')],
  },
  'top-three': {
    fields: { ...TOP_THREE, calls: '1' },
    venues: VENUE_NAMES,
    steps: [ask('settle'), play(), DEBRIEF, show('standards')],
    idea: 'standards',
    exercises: ['1.1-6.2', '1.1-17.2', '1.1-12.3'].map((line) => move({ ...TOP_THREE, asks: '0' }, line)),
  },
  stranger: {
    fields: { ...STRANGER, calls: '1' },
    venues: VENUE_NAMES,
    steps: [ask('tested'), play(), DEBRIEF, show('testFirst')],
    idea: 'testFirst',
    exercises: ['1.1-2.2.0', '1.1-2.2.1-3.3.1', '1.1-2.2.1-3.3.0'].map(honest),
  },
  firm: {
    fields: FIRM,
    venues: ['pace', 'homework'],
    steps: [ask('firstJob'), play(), DEBRIEF, show('price')],
    idea: 'price',
    exercises: ['1.1-2.1', '1.1-7.1', '1.1-9.1.1'].map((line) => move(FIRM, line)),
  },
} satisfies Record<string, Lesson>;

export type LessonName = keyof typeof LESSONS;

export const lessonNamed = (name: LessonName): Lesson => LESSONS[name];

export const LESSON_NAMES = Object.keys(LESSONS) as LessonName[];

/** The first is the one on offer. */
export const lessonsFor = (venue: Venue): LessonName[] =>
  LESSON_NAMES.filter((name) => lessonNamed(name).venues.includes(venue));

/** The same exercise in another place. A firm keeps its jobs. */
export function atVenue(fields: Fields, venue: Venue): Fields {
  const { own, rounds } = VENUES[venue];
  return { ...fields, own, ...(!fields.purse && { rounds: `${Math.max(rounds, fewestRoundsFor(fields))}` }) };
}

export function lessonFields(name: LessonName, venue: Venue, title = ''): Fields {
  const { fields } = lessonNamed(name);
  return { ...atVenue(fields, venue), ...fields, exercise: title };
}

/** A lesson is known by its rules, so no link or room has to name it. */
export function lessonOf(schedule: Schedule, venue: Venue): LessonName | undefined {
  return lessonsFor(venue).find((name) => {
    const { fields } = lessonNamed(name);
    const keyOf = (of: Schedule): string =>
      JSON.stringify(fields.rounds ? scheduleFields(of) : partsOf(of).map(({ rules }) => rulesKey(rules)));
    return keyOf(parseSchedule(fields)) === keyOf(schedule);
  });
}
