/** The ready-made lessons, and the places where a class may play them. */
import type { Fields } from '../game/fields.ts';

/** `effort` is how long a round takes, beside the usual lesson's. */
const LESSONS = {
  believe: { effort: 1, rules: { candidates: '25', accuracy: '0.8' } },
  stop: { effort: 0.6, rules: { asks: '0' } },
  topThree: { effort: 1.2, rules: { asks: '2', goal: 'top-3' } },
  stranger: { effort: 1.3, rules: { asks: '6', stranger: '0.95,0.05' } },
};

/** Where a class plays. The minutes are estimates: those spent on slides, and those for each round. */
const VENUES = {
  together: { own: '0', rounds: 4, slides: 8, perRound: 3 },
  pace: { own: '1', rounds: 8, slides: 12, perRound: 1 },
  homework: { own: '1', rounds: 12, slides: 0, perRound: 1 },
};

export type LessonName = keyof typeof LESSONS;
export type Venue = keyof typeof VENUES;

export const LESSON_NAMES = Object.keys(LESSONS) as LessonName[];
export const VENUE_NAMES = Object.keys(VENUES) as Venue[];
export const [USUAL_LESSON] = LESSON_NAMES;
export const [USUAL_VENUE] = VENUE_NAMES;

/** What follows from where a class plays, whatever its rules. */
export function venueFields(venue: Venue): Fields {
  const { own, rounds } = VENUES[venue];
  return { own, rounds: `${rounds}` };
}

export const lessonFields = (lesson: LessonName, venue: Venue, title = ''): Fields => ({
  ...LESSONS[lesson].rules,
  ...venueFields(venue),
  calls: '1',
  exercise: title,
});

/** To the nearest five. */
export function minutesFor(lesson: LessonName, venue: Venue): number {
  const { rounds, slides, perRound } = VENUES[venue];
  return 5 * Math.round((slides + rounds * perRound * LESSONS[lesson].effort) / 5);
}
