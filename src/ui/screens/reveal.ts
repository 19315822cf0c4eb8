/** The reveal's running order: the parade of those never met, then the true ranks. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Cast } from '../../game/types.ts';
import type { RoundReview } from '../../solver/review.ts';
import { type ParadeShot, type RanksShot, RISE_TIME, type Shot, WALK_TIME } from '../../stage/shots.ts';
import { t } from '../../words/result.ts';
import { placeText, standingText } from '../../words/round.ts';
import { play, type Sound } from '../browser/sound.ts';
import { canAnimate } from './stage-box.tsx';

interface Beat {
  shot: Shot;
  time: number;
  sound?: Sound;
}

const MOST_VISITORS = 14;
const PARADE_TIME = 3200;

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

function paradeOf({ trueRanks, player: { hired } }: RoundReview, cast: Cast): Beat[] {
  if (hired === null) return [];
  const visitors = visitorsAfter(hired, trueRanks);
  const rankAmong = (count: number): number =>
    trueRanks.slice(0, count).filter((rank) => rank <= trueRanks[hired - 1]).length;
  const shotAt = (count: number, visitor: ParadeShot['visitor']): ParadeShot => {
    const rank = rankAmong(count);
    const standing = !visitor ? t('stage.hired') : rank > 1 ? standingText(rank) : t('stage.stillBest');
    const hire = { candidate: hired, place: placeText(hired, cast.size), standing, stillBest: rank === 1 };
    return { kind: 'parade', cast, hire, visitor, waiting: visitors.filter((next) => next > count).slice(0, 3) };
  };
  const step = Math.min(480, PARADE_TIME / visitors.length);
  const walkIns = visitors.map((candidate): Beat => {
    const better = trueRanks[candidate - 1] < trueRanks[hired - 1];
    const dethrones = better && rankAmong(candidate) === 2;
    const visitor = {
      candidate,
      place: placeText(candidate, cast.size),
      standing: t(better ? 'stage.better' : 'stage.worse'),
      better,
    };
    return { shot: shotAt(candidate, visitor), time: dethrones ? 900 : step, sound: dethrones ? 'no' : 'arrive' };
  });
  return [{ shot: shotAt(hired, null), time: 650 }, ...walkIns];
}

export interface Reveal {
  shot: Shot;
  running: boolean;
  /** Whether it was skipped, or never ran: the stage should not move. */
  still: boolean;
  skip(): void;
}

/** `fresh` is true for a round that has only just ended. */
export function useReveal(review: RoundReview, ranks: RanksShot, fresh: boolean): Reveal {
  const beats = useMemo(
    (): Beat[] => [...paradeOf(review, ranks.cast), { shot: ranks, time: RISE_TIME + WALK_TIME }],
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
  useEffect(() => {
    if (fresh && shot === ranks) play(review.player.won ? 'win' : 'lose', 300);
  }, [shot === ranks]);

  return { shot, running: beat !== undefined, still, skip: () => setStill(true) };
}
