/** The reveal's running order: the parade of those never met, the verdict, any unmasking, and then the true ranks. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import { lookOf } from '../../game/characters.ts';
import { yesNoExpert } from '../../game/expert.ts';
import type { Expert } from '../../game/types.ts';
import type { RoundReview } from '../../solver/review.ts';
import {
  type ResultShot,
  type RevealShot,
  RISE_TIME,
  type Shot,
  type Sitter,
  SUSPENSE_TIME,
  WALK_TIME,
} from '../../stage/shots.ts';
import { reliabilityText } from '../../words/experts.ts';
import { t, unmaskedText } from '../../words/result.ts';
import { play } from '../browser/sound.ts';
import type { Sound } from '../browser/tones.ts';
import { revealShot, verdictShot } from './reveal-shot.ts';
import { canAnimate } from './stage-loader.ts';

interface Beat {
  shot: Shot;
  time: number;
  sound?: Sound;
}

const MOST_VISITORS = 14;
const PARADE_TIME = 3200;
const VERDICT_TIME = { won: 1700, close: 1300 };

/** Everyone never met if they are few. Otherwise an even sample, with the first to beat the hire and the best of all. */
function visitorsAfter(hired: number, trueRanks: number[]): number[] {
  const unmet = trueRanks.map((_, index) => index + 1).slice(hired);
  const firstBetter = unmet.find((candidate) => trueRanks[candidate - 1] < trueRanks[hired - 1]);
  const stride = Math.ceil(unmet.length / MOST_VISITORS);
  return unmet.filter(
    (candidate) =>
      (trueRanks.length - candidate) % stride === 0 || candidate === firstBetter || trueRanks[candidate - 1] === 1,
  );
}

function paradeOf({ trueRanks, player: { hired } }: RoundReview, { cast, verdict }: ResultShot): Beat[] {
  if (hired === null) return [];
  const visitors = visitorsAfter(hired, trueRanks);
  const rankAmong = (count: number): number =>
    trueRanks.slice(0, count).filter((rank) => rank <= trueRanks[hired - 1]).length;
  const shotAt = (count: number, hasVisitor: boolean): RevealShot =>
    revealShot(
      cast,
      { hired, rank: rankAmong(count), reached: count },
      hasVisitor ? trueRanks[count - 1] < trueRanks[hired - 1] : null,
    );
  const step = Math.min(480, PARADE_TIME / visitors.length);
  const walkIns = visitors.map((candidate): Beat => {
    const better = trueRanks[candidate - 1] < trueRanks[hired - 1];
    const dethrones = better && rankAmong(candidate) === 2;
    return { shot: shotAt(candidate, true), time: dethrones ? 900 : step, sound: dethrones ? 'no' : 'arrive' };
  });
  const parade = [{ shot: shotAt(hired, false), time: 650 }, ...walkIns];
  if (verdict === 'lost') return parade;
  return [...parade, { shot: verdictShot(cast, hired, trueRanks[hired - 1], verdict), time: VERDICT_TIME[verdict] }];
}

function unmaskingOf({ rules, accuracy }: RoundReview, { cast }: ResultShot): Beat[] {
  if (accuracy === undefined || rules.asks === 0) return [];
  const sitter = (expert: Expert, name: string, standing: string): Sitter => ({
    look: lookOf(expert),
    name,
    place: reliabilityText(expert),
    standing,
  });
  const disguised = sitter(rules.expert, t('stranger.name'), t('stranger.question'));
  const unmasked = sitter(yesNoExpert(accuracy), unmaskedText(accuracy, 'name'), t('stranger.unmasked'));
  const wasHonest = accuracy > 0.5;
  const shot: Shot = { kind: 'unmasking', cast, disguised, unmasked, wasHonest };
  return [{ shot, time: SUSPENSE_TIME + 1700, sound: 'ask' }];
}

export interface Reveal {
  shot: Shot;
  running: boolean;
  /** Whether it was skipped, or never ran: the stage should not move. */
  still: boolean;
  skip(): void;
}

/** `fresh` is true for a round that has only just ended. */
export function useReveal(review: RoundReview, ranks: ResultShot, fresh: boolean): Reveal {
  const beats = useMemo(
    (): Beat[] => [
      ...paradeOf(review, ranks),
      ...unmaskingOf(review, ranks),
      { shot: ranks, time: RISE_TIME + WALK_TIME },
    ],
    [ranks],
  );
  const [still, setStill] = useState(() => !fresh || !canAnimate());
  const [index, setIndex] = useState(0);
  const beat = still ? undefined : beats[index];
  const shot = beat?.shot ?? ranks;

  useEffect(() => {
    if (!beat) return undefined;
    if (beat.sound) play(beat.sound);
    const timer = setTimeout(() => setIndex(index + 1), beat.time);
    return () => clearTimeout(timer);
  }, [beat]);
  const isDecided = shot.kind !== 'reveal' || shot.verdict !== undefined;
  useEffect(() => {
    if (fresh && isDecided) play(review.player.won ? 'win' : 'lose', 150);
  }, [isDecided]);

  return { shot, running: beat !== undefined, still, skip: () => setStill(true) };
}
