import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../words/result.ts';
import { number } from '../../../words/say.ts';
import './score-card.css';

export function ScoreRing({ score }: { score: number }): JSX.Element {
  return (
    <span class="ring" role="img" aria-label={t('score.label', { score })}>
      <svg viewBox="0 0 40 40" aria-hidden="true">
        <circle cx="20" cy="20" r="17.5" />
        {score > 0 && (
          <circle class="kept" cx="20" cy="20" r="17.5" pathLength={100} stroke-dasharray={`${score} 100`} />
        )}
      </svg>
      <b>{number(score)}</b>
    </span>
  );
}

interface ScoreCardProps {
  score?: number;
  title: ComponentChildren;
  children: ComponentChildren;
}

export function ScoreCard({ score, title, children }: ScoreCardProps): JSX.Element {
  return (
    <section class="card score-card">
      {score !== undefined && <ScoreRing score={score} />}
      <div>
        <h2>{title}</h2>
        {children}
      </div>
    </section>
  );
}
