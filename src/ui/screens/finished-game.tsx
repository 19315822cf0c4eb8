import type { ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Cast } from '../../stage/shots.ts';
import { ResultScreen } from './result-screen.tsx';
import { SummaryScreen } from './summary-screen.tsx';

type FinishedGameProps = Omit<ComponentProps<typeof SummaryScreen>, 'onReview'> & { castOf(round: number): Cast };

/** A summary, from which any round can be opened in review. */
export function FinishedGame({ castOf, ...summary }: FinishedGameProps): JSX.Element {
  const [round, setRound] = useState<number | null>(null);
  if (round === null) return <SummaryScreen {...summary} onReview={setRound} />;
  const { reviews, who, rival, marksOf } = summary;
  return (
    <ResultScreen
      review={reviews[round - 1]}
      cast={castOf(round)}
      who={who}
      fresh={false}
      rival={rival && { name: rival.name, play: rival.plays[round - 1] }}
      marks={marksOf?.(round)}
      next={{ label: 'Summary', onClick: () => setRound(null) }}
    />
  );
}
