/** What the stage shows while a hire waits and the rest of the line comes in. */

import { isForBest, isWinningRank, needsPushing } from '../../../game/goal.ts';
import type { Cast, Rules } from '../../../game/types.ts';
import type { RevealContent } from '../../../stage/content.ts';
import { ordinal } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { t } from '../../../words/result.ts';
import { placeText, t as roundWords, standingText } from '../../../words/round.ts';
import { goalContent } from '../round/interview-content.ts';

interface HireSoFar {
  hired: number;
  /** The hire's rank among the candidates up to `reached`. */
  rank: number;
  reached: number;
}

/** `better` is whether the candidate just reached beats the hire, or null to show the hire alone. */
export function revealContent(
  rules: Rules,
  cast: Cast,
  { hired, rank, reached }: HireSoFar,
  better: boolean | null,
): RevealContent {
  const isWinning = isWinningRank(rules, rank);
  const later = isWinning && isForBest(rules) ? t('stage.stillBest') : standingText(rank);
  const hire = {
    candidate: hired,
    place: placeText(hired, cast.size),
    standing: needsPushing(rules, { candidate: reached, rank })
      ? roundWords('standing.tooHigh')
      : better === null
        ? t('stage.hired')
        : later,
    rank,
  };
  const effect = !better ? 'none' : isWinning && !isWinningRank(rules, rank - 1) ? 'help' : 'threat';
  const standing = t(({ none: 'stage.worse', threat: 'stage.better', help: 'stage.helps' } as const)[effect]);
  const visitor = { candidate: reached, place: placeText(reached, cast.size), standing, effect } as const;
  return { kind: 'reveal', cast, goal: goalContent(rules), hire, visitor: better === null ? null : visitor, reached };
}

export function outcomeContent(
  rules: Rules,
  cast: Cast,
  hired: number,
  rank: number,
  outcome: 'won' | 'close',
): RevealContent {
  const last = revealContent(rules, cast, { hired, rank, reached: cast.size }, null);
  return {
    ...last,
    hire: { ...last.hire, standing: t(`stage.outcome.${outcome}`, { rank: ordinal(rank), ...aboutGoal(rules) }) },
    outcome,
  };
}
