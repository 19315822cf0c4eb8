/** A whole game, wherever its moves go. Only its rounds are in the first download, and what follows one is fetched later. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { allowsTests, mayAskAgain } from '../../game/expert.ts';
import { partsOf, rulesOf, startsAtCall } from '../../game/schedule.ts';
import type { Schedule } from '../../game/types.ts';
import { nextTask } from '../../slices.ts';
import { senderOf, YOU } from '../../words/challenge.ts';
import { aboutGoal } from '../../words/goals.ts';
import { castOfRound } from '../../words/names.ts';
import { t } from '../../words/round.ts';
import { lazy } from '../kit/lazy.tsx';
import { Page } from '../kit/page.tsx';
import { rich } from '../kit/text.tsx';
import { STAGE_FIRST } from '../platform/browser/offline.ts';
import type { Rival } from './client/game-client.ts';
import { solverCode, useReviews } from './client/use-reviews.ts';
import type { GameScreenProps } from './game-screen-props.ts';
import { RoundScreen } from './round/round-screen.tsx';

const AfterRound = lazy(async () => (await import('./after-round.tsx')).AfterRound);
const RunningScore = lazy(async () => (await import('./after-round.tsx')).RunningScore);
// It waits for our fonts, since in a wide system font it would outgrow its place and push the stage down.
const FirmBar = lazy(
  async () => (await Promise.all([import('./firm/firm-bar.tsx'), document.fonts.ready]))[0].FirmBar,
  'extra',
);
const NewRules = lazy(async () => (await import('./round/new-rules.tsx')).NewRules);

/** Each part gets a task of its own, since asking for all at once would hold up a key. */
async function preloadEndings(isFirm: boolean): Promise<void> {
  AfterRound.preload();
  await nextTask();
  await solverCode.preload();
  if (isFirm) await import('./firm/screens.ts').catch(() => {});
}

/** Says what is special about a round's rules: that they have just changed, or allow second opinions. */
function RulesNote({ schedule, round }: { schedule: Schedule; round: number }): JSX.Element | null {
  const rules = rulesOf(schedule, round);
  const changes = rules.firm ? [] : partsOf(schedule).slice(1);
  // In a run of hard calls whose rules keep changing, a change is no news.
  const isNews = changes.length === 1 || !startsAtCall(schedule, round);
  if (isNews && changes.some(({ firstRound }) => firstRound === round)) return <NewRules rules={rules} />;
  if (allowsTests(rules) && rules.asks > 1) return <span class="tag violet">{t('note.stranger')}</span>;
  return mayAskAgain(rules) && rules.asks > 1 ? <span class="tag violet">{t('note.askAgain')}</span> : null;
}

export function GameScreen(props: GameScreenProps): JSX.Element {
  const { client, header, who = YOU, sent, replayed = [] } = props;
  const { schedule, phase, reviews, reviewsDue, missed = 0, faces } = client;
  const sentReviews = useReviews(reviewsDue > 0 ? sent : undefined);
  const rival: Rival | undefined = sent && {
    who: senderOf(sent),
    reviews: sentReviews,
    areReplays: [replayed.length > 0, Boolean(sent.replayed?.length)],
  };
  /** A round opened again from the summary. */
  const [reopened, setReopened] = useState<number>();
  // Players who come back to their own result have seen its reveal.
  const [revealed, setRevealed] = useState(
    phase.at === 'move' || phase.at === 'dealing' || who !== YOU ? client.round - 1 : client.round,
  );
  const round = reopened ?? client.round;
  const rules = rulesOf(schedule, round);
  const cast = useMemo(() => castOfRound(faces, round, rules.candidates), [round, faces]);
  const staffing = rules.firm && { firm: rules.firm, faces, filled: client.filled.slice(0, round) };
  const hasBegun = phase.at !== 'move' || phase.view.candidate > 1 || phase.view.answers.length > 0;
  useEffect(() => {
    const timer = setTimeout(preloadEndings, hasBegun ? 100 : STAGE_FIRST, Boolean(staffing));
    return () => clearTimeout(timer);
  }, [hasBegun]);

  const shown = phase.at === 'summary' ? reviews : reviews.slice(0, Math.max(revealed, round - 1) - missed);
  useEffect(() => void props.onShown?.(shown), [shown.length]);
  const running = (
    <>
      <span>{t('score.round', { round, rounds: schedule.rounds.length })}</span>{' '}
      {who === YOU && shown.length > 0 && <RunningScore {...{ shown, rival }} daily={props.summary.daily} />}
    </>
  );
  return (
    <Page {...header} score={schedule.rounds.length > 1 && !staffing ? running : header.score}>
      {props.children}
      {phase.at === 'move' ? (
        <RoundScreen
          key={round}
          {...phase}
          cast={cast}
          lead={
            staffing && (
              <div class="firm-bar">
                <FirmBar staffing={staffing} />
              </div>
            )
          }
          goal={
            props.goal ?? (startsAtCall(schedule, round) ? rich(t.marked('takeOver', aboutGoal(rules))) : undefined)
          }
          note={[<RulesNote schedule={schedule} round={round} />, ' ', props.note]}
          coach={props.coach}
          onAction={client.act}
        />
      ) : (
        <AfterRound
          {...{ ...props, who, rival, round, cast, staffing }}
          isReopened={reopened !== undefined}
          isRevealed={revealed >= round}
          onReopen={setReopened}
          onRevealed={() => setRevealed(client.round)}
        />
      )}
    </Page>
  );
}
