/** What the Class page has been told: where the class plays, what it plays, and perhaps by which route. */

import {
  atVenue,
  LESSON_NAMES,
  type LessonName,
  lessonFields,
  lessonNamed,
  lessonOf,
  lessonsFor,
  VENUE_NAMES,
  type Venue,
} from '../../../classroom/lessons/lessons.ts';
import { BadInput, orBadInput, refuse } from '../../../game/bad-input.ts';
import { challengeFields, EXERCISE_FIELDS, parseChallenge } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import { parseSchedule } from '../../../game/schedule-fields.ts';
import { folded } from '../../../game/values.ts';
import { fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { lessonTitle } from '../../../words/teacher-words.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { isLoopback } from '../../platform/browser/loopback.ts';
import { hasAddress } from '../../platform/browser/route.ts';

const ROUTES = ['room', 'link', 'package', 'file'] as const;

export type Route = (typeof ROUTES)[number];

export interface SetUp {
  venue: Venue;
  fields: Fields;
  /** Without one, the route follows from the venue. */
  route?: Route;
}

const completed = (fields: Fields): Fields => challengeFields(parseChallenge(fields, freshSeed));

function lessonAmong(names: LessonName[], text: string): LessonName {
  return names.find((name) => name === folded(text)) ?? refuse('lesson', 'oneOf', text, { choices: names.join(', ') });
}

/** An address's own fields come before those of a lesson that it names. With neither, it has the venue's first lesson. */
export function setUpIn(pairs: Pairs): SetUp {
  refuseNearMisses(pairs);
  const [asked, given] = [fieldsOf(pairs, ['for', 'by', 'lesson']), fieldsOf(pairs, EXERCISE_FIELDS)];
  const route = ROUTES.find((each) => each === asked.by);
  const named = asked.lesson === undefined ? undefined : lessonAmong(LESSON_NAMES, asked.lesson);
  // A class that plays together can only have a room, and cannot play a firm.
  const isApart =
    (route && route !== 'room') || given.purse || (named && !lessonNamed(named).venues.includes('together'));
  const venue = VENUE_NAMES.find((each) => each === asked.for) ?? (isApart ? 'pace' : 'together');
  const lesson = named
    ? lessonAmong(lessonsFor(venue), named)
    : Object.keys(given).length === 0 && lessonsFor(venue)[0];
  const fields = { ...(lesson ? lessonFields(lesson, venue, lessonTitle(lesson)) : { exercise: '' }), ...given };
  return { venue, fields: completed(venue === 'together' ? { ...fields, own: '0' } : fields), route };
}

/** The lesson whose rules these are. It stays chosen while a number of rounds is mistyped. */
export function lessonIn({ fields, venue }: SetUp): LessonName | undefined {
  const [schedule] = [fields, { ...fields, rounds: undefined }]
    .map((each) => orBadInput(() => parseSchedule(each)))
    .flatMap((parsed) => (parsed instanceof BadInput ? [] : [parsed]));
  return schedule && lessonOf(schedule, venue);
}

export const withLesson = (setUp: SetUp, lesson: LessonName): SetUp => ({
  ...setUp,
  fields: completed({ ...lessonFields(lesson, setUp.venue, lessonTitle(lesson)), reviews: setUp.fields.reviews }),
});

/** A lesson that cannot be played there gives way to the first that can. */
export function withVenue(setUp: SetUp, venue: Venue): SetUp {
  const [lesson, lessons] = [lessonIn(setUp), lessonsFor(venue)];
  const moved = { venue, fields: atVenue(setUp.fields, venue) };
  return lesson && !lessons.includes(lesson) ? withLesson(moved, lessons[0]) : moved;
}

export const routesFor = (venue: Venue): Route[] =>
  venue === 'together' ? ['room'] : ROUTES.filter((route) => route !== 'link' || hasAddress());

/** An address on the school's own network is no use at home. */
const isPrivateAddress = (): boolean =>
  /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$|\.local$/.test(location.hostname);

/** `lastForHomework` is the route that the teacher last chose for that. */
export function routeOf({ venue, route }: SetUp, hasRooms: boolean, lastForHomework: string): Route {
  const isLinkable = !isLoopback() && !(venue === 'homework' && isPrivateAddress());
  const first = venue === 'homework' ? lastForHomework : hasRooms && 'room';
  const wishes = [route, first, isLinkable && 'link', 'file', 'room'];
  return wishes.flatMap((wish) => routesFor(venue).filter((each) => each === wish))[0];
}
