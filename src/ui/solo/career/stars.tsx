import type { JSX } from 'preact';
import { LEVEL_NAMES } from '../../../practice/levels.ts';
import type { Progress } from '../../../practice/stars.ts';
import { careerWords as t } from '../../../words/practice-words.ts';

const STAR = 'M12 1.8l3.1 6.6 7.1.9-5.2 5 1.3 7.1L12 17.9l-6.3 3.5L7 14.3l-5.2-5 7.1-.9z';

export function Stars({ count }: { count: number }): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={t('stars', { count })}>
      {[1, 2, 3].map((star) => (
        <svg viewBox="0 0 24 24" class={star <= count ? 'earned' : ''} aria-hidden="true">
          <path d={STAR} />
        </svg>
      ))}
    </span>
  );
}

/** A level that has left the career still counts for whoever played it. */
export function StarTotal({ progress }: { progress: Progress }): JSX.Element {
  const stars = Object.values(progress).reduce((sum: number, each = 0) => sum + each, 0);
  return <b>{t('total', { stars, all: 3 * new Set([...LEVEL_NAMES, ...Object.keys(progress)]).size })}</b>;
}
