/** What the stage shows while a hire waits and the rest of the line comes in. */
import { isWinningRank } from '../../game/goal.ts';
import type { Cast, Rules } from '../../game/types.ts';
import type { RevealContent } from '../../stage/content.ts';
import { ordinal } from '../../words/format.ts';
import { t } from '../../words/result.ts';
import { placeText, standingText } from '../../words/round.ts';

interface Standing {
  hired: number;
  /** The hire's rank among the candidates up to `reached`. */
  rank: number;
  reached: number;
}

/** `better` is whether the candidate just reached beats the hire, or null to show the hire alone. */
export function revealContent(
  rules: Rules,
  cast: Cast,
  { hired, rank, reached }: Standing,
  better: boolean | null,
): RevealContent {
  const standing =
    better === null ? t('stage.hired') : isWinningRank(rules, rank) ? t('stage.stillBest') : standingText(rank);
  const hire = {
    candidate: hired,
    place: placeText(hired, cast.size),
    standing,
    isWinning: isWinningRank(rules, rank),
  };
  const visitor = { candidate: reached, place: placeText(reached, cast.size) };
  return {
    kind: 'reveal',
    cast,
    hire,
    visitor: better === null ? null : { ...visitor, standing: t(better ? 'stage.better' : 'stage.worse'), better },
    reached,
  };
}

export function verdictContent(
  rules: Rules,
  cast: Cast,
  hired: number,
  rank: number,
  verdict: 'won' | 'close',
): RevealContent {
  const last = revealContent(rules, cast, { hired, rank, reached: cast.size }, null);
  return { ...last, hire: { ...last.hire, standing: t(`stage.verdict.${verdict}`, { rank: ordinal(rank) }) }, verdict };
}
