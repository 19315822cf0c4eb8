/** The reveal's running order: the parade of those never met, the outcome, any unmasking, and then the hires. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import { lookOf } from '../../../game/characters.ts';
import { yesNoExpert } from '../../../game/expert.ts';
import { isWinner, lowestWinningRank } from '../../../game/goal.ts';
import type { Expert } from '../../../game/types.ts';
import { type RoundReview, unmaskedAccuracy } from '../../../solver/review.ts';
import {
  type ExpertCard,
  type HiresContent,
  type RevealContent,
  type StageContent,
  SUSPENSE_TIME,
} from '../../../stage/content.ts';
import { reliabilityText } from '../../../words/experts.ts';
import { t, unmaskedText } from '../../../words/result.ts';
import { playSound } from '../../platform/sound/sound.ts';
import type { Sound } from '../../platform/sound/tones.ts';
import { canAnimate } from '../stage/stage-loader.ts';
import { outcomeContent, revealContent } from './reveal-content.ts';

interface RevealStep {
  content: StageContent;
  time: number;
  sound?: Sound;
}

const MOST_VISITORS = 14;
const PARADE_TIME = 3200;
const OUTCOME_TIME = { won: 1700, close: 1300 };

/**
 * Who walks in during the reveal. If few are left, they all do. Otherwise it is an even sample, with every winner, and
 * everyone who pushes the hire down until it cannot win.
 */
function visitorsAfter(hired: number, review: RoundReview): number[] {
  const { trueRanks } = review;
  const unmet = trueRanks.map((_, index) => index + 1).slice(hired);
  const better = unmet.filter((candidate) => trueRanks[candidate - 1] < trueRanks[hired - 1]);
  const firstBetter = better.slice(0, lowestWinningRank(review.rules));
  const stride = Math.ceil(unmet.length / MOST_VISITORS);
  return unmet.filter(
    (candidate) =>
      (trueRanks.length - candidate) % stride === 0 || firstBetter.includes(candidate) || isWinner(review, candidate),
  );
}

function paradeOf(review: RoundReview, { cast, hires: [{ outcome }] }: HiresContent): RevealStep[] {
  const {
    rules,
    trueRanks,
    player: { hired },
  } = review;
  if (hired === null) return [];
  const visitors = visitorsAfter(hired, review);
  const rankAmong = (count: number): number =>
    trueRanks.slice(0, count).filter((rank) => rank <= trueRanks[hired - 1]).length;
  const contentAt = (count: number, hasVisitor: boolean): RevealContent =>
    revealContent(
      rules,
      cast,
      { hired, rank: rankAmong(count), reached: count },
      hasVisitor ? trueRanks[count - 1] < trueRanks[hired - 1] : null,
    );
  const step = Math.min(480, PARADE_TIME / visitors.length);
  const walkIns = visitors.map((candidate): RevealStep => {
    const better = trueRanks[candidate - 1] < trueRanks[hired - 1];
    const [content, rank] = [contentAt(candidate, true), rankAmong(candidate)];
    if (!better || rank > lowestWinningRank(rules) + 1) return { content, time: step, sound: 'arrive' };
    return { content, time: 900, sound: content.visitor?.effect === 'help' ? 'yes' : 'no' };
  });
  const parade = [{ content: contentAt(hired, false), time: 650 }, ...walkIns];
  if (outcome === 'lost') return parade;
  return [
    ...parade,
    { content: outcomeContent(rules, cast, hired, trueRanks[hired - 1], outcome), time: OUTCOME_TIME[outcome] },
  ];
}

function unmaskingOf(review: RoundReview, { cast }: HiresContent): RevealStep[] {
  const accuracy = unmaskedAccuracy(review);
  if (accuracy === undefined) return [];
  const expertCard = (expert: Expert, name: string, standing: string): ExpertCard => ({
    look: lookOf(expert),
    name,
    place: reliabilityText(expert),
    standing,
  });
  const disguised = expertCard(review.rules.expert, t('stranger.name'), t('stranger.question'));
  const unmasked = expertCard(yesNoExpert(accuracy), unmaskedText(accuracy, 'name'), t('stranger.unmasked'));
  const wasHonest = accuracy > 0.5;
  const content: StageContent = { kind: 'unmasking', cast, disguised, unmasked, wasHonest };
  return [{ content, time: SUSPENSE_TIME + 1700, sound: 'ask' }];
}

interface Reveal {
  content: StageContent;
  running: boolean;
  /** Whether it was skipped, or never ran: the stage should not move. */
  still: boolean;
  skip(): void;
}

/** `fresh` is true for a round that has only just ended. */
export function useReveal(review: RoundReview, hires: HiresContent, fresh: boolean): Reveal {
  const steps = useMemo(() => [...paradeOf(review, hires), ...unmaskingOf(review, hires)], [hires]);
  const [still, setStill] = useState(() => !fresh || !canAnimate());
  const [index, setIndex] = useState(0);
  const revealStep = still ? undefined : steps[index];
  const content = revealStep?.content ?? hires;

  useEffect(() => {
    if (!revealStep) return undefined;
    if (revealStep.sound) playSound(revealStep.sound);
    const timer = setTimeout(() => setIndex(index + 1), revealStep.time);
    return () => clearTimeout(timer);
  }, [revealStep]);
  const isDecided = content.kind !== 'reveal' || content.outcome !== undefined;
  useEffect(() => {
    if (fresh && isDecided) playSound(review.player.won ? 'win' : 'lose', 150);
  }, [isDecided]);

  return { content, running: revealStep !== undefined, still, skip: () => setStill(true) };
}
