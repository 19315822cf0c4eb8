/** A lesson's steps as one class meets them. The projector, the rehearsal, the plan and the handout all follow this list. */

import { isCall } from '../../game/schedule.ts';
import type { Round, Schedule } from '../../game/types.ts';
import { isPast } from '../pace.ts';
import type { RoomReport } from '../room.ts';
import type { IdeaName } from './ideas.ts';
import { lessonNamed, lessonOf, PLAIN_STEPS, type Venue } from './lessons.ts';
import type { QuestionName } from './questions.ts';

/** A place where the projector rests. Play and the debrief have several slides each, and the others one. */
export type Stop = { key: string; minutes: number } & (
  | { is: 'join' | 'rules' }
  | { is: 'debrief' }
  | { is: 'play'; firstRound: number; lastRound: number }
  | { is: 'ask' | 'answer'; question: QuestionName }
  | { is: 'idea'; idea: IdeaName; isOptional?: boolean }
);

export type PlayStop = Extract<Stop, { is: 'play' }>;

/** Together, a hard call takes time for its reason, and a whole round for each of its candidates. */
const minutesToPlay = (round: Round, venue: Venue): number =>
  venue !== 'together' ? 1 : isCall(round) ? 3 : Math.round(2 + 0.3 * round.rules.candidates);

export function runningOrder(schedule: Schedule, venue: Venue): Stop[] {
  const [lesson, { rounds }] = [lessonOf(schedule, venue), schedule];
  let played = 0;
  const stops = (lesson ? lessonNamed(lesson).steps : PLAIN_STEPS).flatMap((step): Stop[] => {
    if (step.does === 'debrief') return [{ is: 'debrief', key: 'debrief', minutes: step.minutes }];
    if (step.does === 'show') return [{ ...step, is: 'idea', key: `idea ${step.idea}` }];
    if (step.does === 'ask') {
      const { question, minutes } = step;
      return [
        { is: 'ask', key: `ask ${question}`, question, minutes },
        { is: 'answer', key: `answer ${question}`, question, minutes: 0 },
      ];
    }
    const [firstRound, lastRound] = [played + 1, step.upTo ?? rounds.length];
    if (firstRound > lastRound || (step.upTo && venue !== 'together')) return [];
    played = lastRound;
    const minutes = rounds
      .slice(firstRound - 1, lastRound)
      .reduce((sum, round) => sum + minutesToPlay(round, venue), 0);
    return [{ is: 'play', key: `play ${firstRound}`, firstRound, lastRound, minutes }];
  });
  return [{ is: 'join', key: 'join', minutes: 3 }, { is: 'rules', key: 'rules', minutes: 1 }, ...stops];
}

/** To the nearest five. At home there is only the play. */
export function minutesFor(schedule: Schedule, venue: Venue): number {
  const stops = runningOrder(schedule, venue).filter(({ is }) => venue !== 'homework' || is === 'play');
  return 5 * Math.max(1, Math.round(stops.reduce((sum, { minutes }) => sum + minutes, 0) / 5));
}

export const venueOf = ({ together }: Pick<RoomReport, 'together'>): Venue => (together ? 'together' : 'pace');

/** What the phones show at a stop. They keep an answer through the ideas that follow it. */
export function questionAt(stops: Stop[], index: number): RoomReport['question'] {
  const stop = stops[index];
  if (stop.is === 'idea') return questionAt(stops, index - 1);
  return 'question' in stop ? { name: stop.question, isAnswered: stop.is === 'answer' } : null;
}

type Progress = Pick<RoomReport, 'together' | 'state' | 'upTo' | 'question' | 'answered' | 'vote'>;

/** The index of the last play that a hall has begun, or 0. */
const lastPlayBegun = (stops: Stop[], { together, upTo }: Progress): number =>
  Math.max(
    0,
    stops.findLastIndex(
      (stop) => stop.is === 'play' && together && upTo && isPast(upTo, { round: stop.firstRound, candidate: 0 }),
    ),
  );

/** Where a lesson is taken up on a computer that has not shown it yet. */
function furthestReached(stops: Stop[], { question, answered = [], state, vote }: Progress): number {
  const isReached = (stop: Stop): boolean =>
    (stop.is === 'ask' && stop.question === question?.name) ||
    (stop.is === 'answer' && answered.includes(stop.question)) ||
    (stop.is === 'debrief' && vote !== null);
  return Math.max(stops.findLastIndex(isReached), state === 'closed' ? stops.findIndex(({ is }) => is === 'play') : 0);
}

/** The stop to show, when the projector was last at `key`. A hall is never before the round that it is in, or past it. */
export function indexToShow(stops: Stop[], key: string, room: Progress): number {
  const known = stops.findIndex((stop) => stop.key === key);
  const wanted = known < 0 ? furthestReached(stops, room) : known;
  if (room.state === 'closed') return stops[wanted].is === 'play' ? wanted + 1 : wanted;
  const begun = lastPlayBegun(stops, room);
  const unbegun = stops.findIndex(({ is }, index) => room.together && is === 'play' && index > begun);
  return Math.min(Math.max(wanted, begun), unbegun < 0 ? stops.length : unbegun - 1);
}
