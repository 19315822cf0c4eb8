/** A whole game, wherever its moves go: its rounds, their results, and the summary. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { allowsTests, mayAskAgain } from '../../game/expert.ts';
import { partsOf, rulesOf, startsAtCall } from '../../game/schedule.ts';
import type { Game, Schedule } from '../../game/types.ts';
import { nextTask } from '../../slices.ts';
import type { RoundReview } from '../../solver/review.ts';
import { type Person, senderOf, YOU } from '../../words/challenge.ts';
import { playWords } from '../../words/first-screen-words.ts';
import { aboutFirm, aboutGoal } from '../../words/goals.ts';
import { castOfRound } from '../../words/names.ts';
import type { ReviewBy } from '../../words/result.ts';
import { t } from '../../words/round.ts';
import type { NextStep } from '../kit/actions.tsx';
import { lazy } from '../kit/lazy.tsx';
import { Page, type PageHeader } from '../kit/page.tsx';
import { rich } from '../kit/text.tsx';
import { STAGE_FIRST } from '../platform/browser/offline.ts';
import type { GameClient, Rival } from './client/game-client.ts';
import { solverCode, useReviews } from './client/use-reviews.ts';
import type { FirmEndingProps } from './firm/firm-ending.tsx';
import { RoundScreen } from './round/round-screen.tsx';

const ResultScreen = lazy(async () => (await import('./result/result-screen.tsx')).ResultScreen);
const SummaryScreen = lazy(async () => (await import('./result/summary-screen.tsx')).SummaryScreen);
const RunningScore = lazy(async () => (await import('./result/running-score.tsx')).RunningScore);
const FirmBar = lazy(async () => (await import('./firm/firm-bar.tsx')).FirmBar, 'extra');
const firmScreens = () => import('./firm/screens.ts');
const JobResult = lazy(async () => (await firmScreens()).JobResult);
const HeldJob = lazy(async () => (await firmScreens()).HeldJob);
const FirmEnding = lazy(async () => (await firmScreens()).FirmEnding);
const NewRules = lazy(async () => (await import('./round/new-rules.tsx')).NewRules);
const HeldResult = lazy(async () => (await import('./result/held-result.tsx')).HeldResult);

/**
 * Fetches the screens that end a round. Each gets a task of its own, since asking for all at once would hold up a key.
 */
async function preloadEndings(isFirm: boolean): Promise<void> {
  for (const each of isFirm
    ? [JobResult, FirmEnding, HeldJob]
    : [ResultScreen, SummaryScreen, HeldResult, RunningScore]) {
    each.preload();
    await nextTask();
  }
  await solverCode.preload();
}

interface GameScreenProps {
  client: GameClient;
  header: PageHeader;
  who?: Person;
  /** A friend's result for the same challenge. Each of its rounds is shown only once the player's own is over. */
  sent?: Game;
  /** The rounds whose deal the player had seen already. */
  replayed?: number[];
  coach?: boolean;
  /** Above every screen: whose game this is, say. */
  children?: ComponentChildren;
  /** In place of a round's usual goal. */
  goal?: ComponentChildren;
  /** Follows a round's goal. */
  note?: ComponentChildren;
  /** Tags for a round, such as "Coached". */
  marksOf?(round: number): string[];
  /** One more button, on a result and on the summary. */
  action?: ComponentChildren;
  /** What else to play, on a result. */
  suggestion?: ComponentChildren;
  /** A hard call may be sent to a friend. In a class it would give the question away. */
  canSend?: boolean;
  /** Called with the reviews of the rounds whose outcome has been shown. */
  onShown?(reviews: RoundReview[]): void;
  /** In place of a firm's usual ending. */
  endingOf?(props: FirmEndingProps): JSX.Element;
  /** The label of the button that leads to the summary, what stands at its top, and where it leads. */
  summary: { label?: string; title?: string; daily?: string; lead?: ComponentChildren; next?: NextStep };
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
  const { client, header, who = YOU, sent, replayed = [], action, summary } = props;
  const { schedule, phase, reviews, reviewsDue, missed = 0, dealOf } = client;
  const sentReviews = useReviews(reviewsDue > 0 ? sent : undefined);
  const rival: Rival | undefined = sent && {
    who: senderOf(sent),
    reviews: sentReviews,
    areReplays: [replayed.length > 0, Boolean(sent.replayed?.length)],
  };
  const marksOf = (round: number): string[] => [
    ...(props.marksOf?.(round) ?? []),
    ...(replayed.includes(round) ? [playWords('mark.replay')] : []),
    ...(sent?.replayed?.includes(round) ? [playWords('mark.rivalReplay', { name: senderOf(sent).name })] : []),
  ];
  /** A round opened again from the summary. */
  const [reopened, setReopened] = useState<number>();
  // Players who come back to their own result have seen its reveal.
  const [revealed, setRevealed] = useState(
    phase.at === 'move' || phase.at === 'dealing' || who !== YOU ? client.round - 1 : client.round,
  );
  const round = reopened ?? client.round;
  const rules = rulesOf(schedule, round);
  const cast = useMemo(() => castOfRound(client.faces, round, rules.candidates), [round, client.faces]);
  const { firm } = rules;
  const staffing = firm && { firm, faces: client.faces, filled: client.filled.slice(0, round) };
  /** The summary has been shown, or was where the player came in. */
  const hasSeenEnd = useRef(phase.at === 'summary');
  const hasBegun = phase.at !== 'move' || phase.view.candidate > 1 || phase.view.answers.length > 0;
  useEffect(() => {
    const timer = setTimeout(preloadEndings, hasBegun ? 100 : STAGE_FIRST, Boolean(firm));
    return () => clearTimeout(timer);
  }, [hasBegun]);

  // A rival's firm may have ended at another job than the player's.
  const rivalsReady = sent && sentReviews.length < sent.moves.length ? sentReviews.length : Infinity;
  const ready = missed + Math.min(reviews.length, rivalsReady);
  const working = (
    <div class="scroll narrow">
      <progress aria-label={t('solving')} max={reviewsDue} value={ready || undefined} />
    </div>
  );

  function result(next: NextStep, fresh: boolean): JSX.Element {
    if (ready < round) return working;
    const shown = {
      ...{ cast, who, fresh, action, next },
      review: reviews[round - 1 - missed],
      onRevealed: () => setRevealed(client.round),
      rival: rival?.reviews[round - 1] && ([rival.who, rival.reviews[round - 1]] satisfies ReviewBy),
      marks: marksOf(round),
      suggestion: props.suggestion,
      dealOf: dealOf && (() => dealOf(round)),
      canSend: props.canSend,
    };
    if (!staffing) return <ResultScreen key={round} {...shown} />;
    return <JobResult key={round} {...shown} staffing={staffing} reviews={reviews.slice(0, round)} />;
  }

  function ending(): JSX.Element {
    const shown = {
      ...{ reviews, who, rival, marksOf, action, ...summary },
      firstRound: missed + 1,
      children: summary.lead,
      onReview(each: number): void {
        hasSeenEnd.current = true;
        setReopened(each);
      },
    };
    if (!staffing) return <SummaryScreen {...shown} />;
    const ofFirm = { ...shown, staffing, fresh: !hasSeenEnd.current };
    return props.endingOf?.(ofFirm) ?? <FirmEnding {...ofFirm} />;
  }

  function screen(): JSX.Element {
    if (phase.at === 'dealing') return working;
    if (phase.at === 'move') {
      const notes = [<RulesNote schedule={schedule} round={round} />, ' ', props.note];
      return (
        <RoundScreen
          key={round}
          {...phase}
          cast={cast}
          goal={
            props.goal ?? (startsAtCall(schedule, round) ? rich(t.marked('takeOver', aboutGoal(rules))) : undefined)
          }
          lead={
            staffing && (
              <div class="firm-bar">
                <FirmBar staffing={staffing} />
              </div>
            )
          }
          note={notes}
          coach={props.coach}
          onAction={client.act}
        />
      );
    }
    if (phase.at === 'result') {
      const next = {
        label: phase.isLast ? (summary.label ?? t('next.summary', aboutFirm(rules))) : t('next.round'),
        onClick: client.goOn,
      };
      if (round <= reviewsDue) return result(next, revealed < round);
      const held = { hired: phase.hired, cast, until: client.reviewsAfter, next };
      return staffing ? <HeldJob key={round} {...held} staffing={staffing} /> : <HeldResult key={round} {...held} />;
    }
    if (reopened) return result({ label: t('next.summary'), onClick: () => setReopened(undefined) }, false);
    return ready < reviewsDue || rivalsReady < Infinity ? working : ending();
  }

  const shown = phase.at === 'summary' ? reviews : reviews.slice(0, Math.max(revealed, round - 1) - missed);
  useEffect(() => void props.onShown?.(shown), [shown.length]);
  const running = (
    <>
      <span>{t('score.round', { round, rounds: schedule.rounds.length })}</span>{' '}
      {who === YOU && shown.length > 0 && <RunningScore {...{ shown, rival }} daily={summary.daily} />}
    </>
  );
  return (
    <Page {...header} score={schedule.rounds.length > 1 && !firm ? running : header.score}>
      {props.children}
      {screen()}
    </Page>
  );
}
