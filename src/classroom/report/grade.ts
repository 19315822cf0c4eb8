/** Hand-ins to a class report. Every result is replayed, and none is trusted. */

import { BadInput, orBadInput } from '../../game/bad-input.ts';
import type { Challenge, Game } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { linkToPlay } from '../../links/career-link.ts';
import { challengeKey } from '../../links/link.ts';
import { figuresOf, type RoundFigures } from '../../solver/review.ts';
import type { Enrolled } from '../reading/course-list.ts';
import type { HandIn, LinkFault, Note, Origin } from '../reading/document.ts';
import { classReplayer, replayWork } from './replay.ts';

export type HandInStatus = 'ok' | 'duplicate' | 'different challenge' | 'too large' | 'unfinished' | LinkFault;

type RoundMark = RoundFigures & { round: number };

export interface Row extends Origin {
  name: string;
  status: HandInStatus;
  /** What the link itself says, if it is a whole result. */
  link?: { name: string; check: string };
  /** Another row may be from the same student, so the teacher can say whether this one counts. */
  hasRival?: boolean;
  /** Who on the course's list gets this row's mark. It is one student, unless a group handed it in. */
  students?: Enrolled[];
  /** Only one piece of evidence speaks for that student. */
  hasOneClue?: boolean;
  /** It is here while the teacher has yet to say whose the result is, and holds the likeliest. */
  suggested?: Enrolled[];
  /** Nobody gets its mark. */
  isWithheld?: boolean;
  /** The teacher said whose it is. */
  isGiven?: boolean;
  /** Where a room closed on an unfinished game: the share of the rounds that were finished. */
  share?: number;
  /** The game is here only if it was replayed. */
  game?: Game;
  rounds: RoundMark[];
}

/** One exercise, graded. */
export interface Report {
  /** Undefined if no hand-in held a result. */
  challenge?: Challenge;
  rows: Row[];
}

/** Bounds the time that any pile of links can take: 10,000 students at 10 rounds of 100 candidates use a third of it. */
const MAX_WORK = 32_000_000;

export interface Exercise {
  key: string;
  challenge: Challenge;
  handIns: number;
}

/** The challenges that were handed in, commonest first. */
export function exercisesIn(handIns: HandIn[]): Exercise[] {
  const exercises = new Map<string, Exercise>();
  for (const { result } of handIns) {
    if (!result) continue;
    const key = challengeKey(result.challenge);
    const exercise = exercises.get(key) ?? { key, challenge: result.challenge, handIns: 0 };
    exercises.set(key, exercise);
    exercise.handIns++;
  }
  return [...exercises.values()].sort((a, b) => b.handIns - a.handIns);
}

/** Returns a function that replays a game and keeps only its marks. */
export function roundMarker(): (game: Game) => Work<RoundMark[]> {
  const replay = classReplayer();
  return function* (game) {
    const reviews = yield* replay(game);
    return reviews.map((review) => ({ round: review.round, ...figuresOf(review) }));
  };
}

/** A row for each hand-in. Only `challenge` is ever solved. Pass the rows through `settle`. */
export function* gradeAll(handIns: HandIn[], challenge: Challenge | undefined): Work<Row[]> {
  const key = challenge && challengeKey(challenge);
  const most = challenge ? Math.max(1, Math.floor(MAX_WORK / replayWork(challenge))) : 0;
  const mark = roundMarker();
  // With too many, none is replayed: the teacher hears at once, and no student's mark hangs on their place in the file.
  const isTooLarge = (exercisesIn(handIns).find((exercise) => exercise.key === key)?.handIns ?? 0) > most;

  function* grade({ result, fault, ...origin }: HandIn): Work<Row> {
    const name =
      (origin.sender.isVouchedFor && origin.sender.name) ||
      origin.player ||
      result?.name ||
      origin.sender.name ||
      (origin.sender.id?.value.includes('@') ? origin.sender.id.value : '');
    if (!result) return { ...origin, name, status: fault, rounds: [] };
    const row = { ...origin, name, link: { name: result.name, check: result.check }, rounds: [] };
    const refused = (status: HandInStatus, note: Note): Row => ({ ...row, status, notes: [note, ...row.notes] });
    if (challengeKey(result.challenge) !== key) {
      const title = result.challenge.assignment?.title ?? '';
      return refused('different challenge', {
        code: 'differentChallenge',
        title,
        link: linkToPlay(result.challenge),
      });
    }
    if (isTooLarge) return refused('too large', { code: 'tooLarge', most });
    const game = orBadInput(result.open);
    if (game instanceof BadInput) return refused('damaged', { code: 'damaged' });
    const coached: Note[] = game.coached.length > 0 ? [{ code: 'coached', rounds: game.coached }] : [];
    const replay: Note[] = game.replayed ? [{ code: 'replay' }] : [];
    return { ...row, status: 'ok', notes: [...coached, ...replay, ...row.notes], game, rounds: yield* mark(game) };
  }

  const rows: Row[] = [];
  for (const handIn of handIns) yield rows.push(yield* grade(handIn)) / handIns.length;
  return rows;
}

export const canBeMarked = ({ status, share }: Row): boolean =>
  status === 'ok' || (status === 'unfinished' && share !== undefined);

/** Whether the row goes into the debrief. In a room, an unfinished game's finished rounds do. */
export const isCounted = (row: Row): boolean =>
  row.status === 'ok' || (row.status === 'unfinished' && row.rounds.length > 0);
