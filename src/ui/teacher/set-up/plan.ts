/** What the Class page has been told: where the class plays, what it plays, and perhaps by which route. */

import {
  LESSON_NAMES,
  type LessonName,
  lessonFields,
  USUAL_LESSON,
  USUAL_VENUE,
  VENUE_NAMES,
  type Venue,
  venueFields,
} from '../../../classroom/lessons.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { challengeFields, EXERCISE_FIELDS, parseChallenge } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import { rulesKey } from '../../../game/rules.ts';
import { partsOf } from '../../../game/schedule.ts';
import { fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { lessonTitle } from '../../../words/teacher-words.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { isLoopback } from '../../platform/browser/loopback.ts';
import { hasAddress } from '../../platform/browser/route.ts';

const ROUTES = ['room', 'link', 'package', 'file'] as const;

export type Route = (typeof ROUTES)[number];

export interface Plan {
  venue: Venue;
  fields: Fields;
  /** Without one, the route follows from the venue. */
  route?: Route;
}

const completed = (fields: Fields): Fields => challengeFields(parseChallenge(fields, freshSeed));

export function planIn(pairs: Pairs): Plan {
  refuseNearMisses(pairs);

  const [asked, given] = [fieldsOf(pairs, ['for', 'by']), fieldsOf(pairs, EXERCISE_FIELDS)];
  const route = ROUTES.find((each) => each === asked.by);
  // A class that plays together can only have a room, and cannot play a firm.
  const venue =
    VENUE_NAMES.find((each) => each === asked.for) ??
    ((route && route !== 'room') || given.purse ? 'pace' : USUAL_VENUE);
  const hasExercise = Object.keys(given).length > 0;
  const fields = hasExercise
    ? { exercise: '', ...given }
    : lessonFields(USUAL_LESSON, venue, lessonTitle(USUAL_LESSON));
  return {
    venue,
    fields: completed(venue === 'together' ? { ...fields, own: '0' } : fields),
    route,
  };
}

/** The lesson whose rules these are. It stays chosen while a title or a number of rounds is mistyped. */
export function lessonIn({ fields, venue }: Plan): LessonName | undefined {
  function keyOf(of: Fields): string {
    const challenge = orBadInput(() => parseChallenge({ ...of, exercise: '', rounds: undefined }, freshSeed));
    return challenge instanceof BadInput ? '' : `${partsOf(challenge).map(({ rules }) => rulesKey(rules))}`;
  }
  return LESSON_NAMES.find((lesson) => keyOf(lessonFields(lesson, venue)) === keyOf(fields));
}

export const withLesson = (plan: Plan, lesson: LessonName): Plan => ({
  ...plan,
  fields: completed({ ...lessonFields(lesson, plan.venue, lessonTitle(lesson)), reviews: plan.fields.reviews }),
});

export const withVenue = ({ fields }: Plan, venue: Venue): Plan => ({
  venue,
  fields: { ...fields, ...venueFields(venue) },
});

export const routesFor = (venue: Venue): Route[] =>
  venue === 'together' ? ['room'] : ROUTES.filter((route) => route !== 'link' || hasAddress());

/** An address on the school's own network is no use at home. */
const isPrivateAddress = (): boolean =>
  /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$|\.local$/.test(location.hostname);

/** `lastForHomework` is the route that the teacher last chose for that. */
export function routeOf({ venue, route }: Plan, hasRooms: boolean, lastForHomework: string): Route {
  const isLinkable = !isLoopback() && !(venue === 'homework' && isPrivateAddress());
  const first = venue === 'homework' ? lastForHomework : hasRooms && 'room';
  const wishes = [route, first, isLinkable && 'link', 'file', 'room'];
  return wishes.flatMap((wish) => routesFor(venue).filter((each) => each === wish))[0];
}
