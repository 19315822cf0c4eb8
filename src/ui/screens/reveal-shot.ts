/** A hire who stands by while the rest of the line comes in, put into words for the stage. */
import type { Cast } from '../../game/types.ts';
import type { RevealShot } from '../../stage/shots.ts';
import { ordinal } from '../../words/format.ts';
import { t } from '../../words/result.ts';
import { placeText, standingText } from '../../words/round.ts';

interface Standing {
  hired: number;
  /** The hire's, among those up to `reached`. */
  rank: number;
  reached: number;
}

/** `better` is whether the candidate just reached beats the hire, or null to show the hire alone. */
export function revealShot(cast: Cast, { hired, rank, reached }: Standing, better: boolean | null): RevealShot {
  const standing = better === null ? t('stage.hired') : rank > 1 ? standingText(rank) : t('stage.stillBest');
  const hire = { candidate: hired, place: placeText(hired, cast.size), standing, stillBest: rank === 1 };
  const visitor = { candidate: reached, place: placeText(reached, cast.size) };
  return {
    kind: 'reveal',
    cast,
    hire,
    visitor: better === null ? null : { ...visitor, standing: t(better ? 'stage.better' : 'stage.worse'), better },
    reached,
  };
}

export function verdictShot(cast: Cast, hired: number, rank: number, verdict: 'won' | 'close'): RevealShot {
  const last = revealShot(cast, { hired, rank, reached: cast.size }, null);
  return { ...last, hire: { ...last.hire, standing: t(`stage.verdict.${verdict}`, { rank: ordinal(rank) }) }, verdict };
}
