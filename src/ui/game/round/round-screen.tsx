/** A position that awaits a move. Free play, puzzles and rooms all use it; they differ in where the view comes from. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { accuracyOf, allowsTests, soundsLikeYes } from '../../../game/expert.ts';
import { budgetOf } from '../../../game/firm.ts';
import { canWin, lowestWinningRank } from '../../../game/goal.ts';
import { type Action, firstMoveOf } from '../../../game/round.ts';
import type { Cast, Rules, View } from '../../../game/types.ts';
import type { OnMove } from '../../../stage/content.ts';
import { GAME_NAME } from '../../../words/challenge.ts';
import { reliabilityText } from '../../../words/experts.ts';
import { plainNumber } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { moveName, statusText, t } from '../../../words/round.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, useStrayTap } from '../../kit/actions.tsx';
import { Button, PlainButton } from '../../kit/button.tsx';
import { fetchedLater, lazy } from '../../kit/lazy.tsx';
import { useArrivalFocus } from '../../kit/page.tsx';
import { rich, Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { playSound } from '../../platform/sound/sound.ts';
import { settings } from '../../platform/storage/settings.ts';
import { StageBox } from '../stage/stage-box.tsx';
import { canAnimate } from '../stage/stage-loader.ts';
import type { Advice } from './coach.tsx';
import { useDragHint } from './drag-hint.ts';
import { interviewContent } from './interview-content.ts';
import './round-screen.css';

const Coach = lazy(async () => (await import('./coach.tsx')).Coach);
const voices = fetchedLater(() => import('../../../words/voices.ts'));
const AnswerChancesDialog = lazy(async () => (await import('../reason/answer-chances.tsx')).AnswerChancesDialog);

/** A last candidate who cannot win leaves nothing to decide. They are shown for this long, and then passed. */
const LAST_LOOK = 700;

interface RoundScreenProps {
  rules: Rules;
  view: View;
  cast: Cast;
  onAction(action: Action): void;
  /** In place of the usual goal. */
  goal?: ComponentChildren;
  /** Comes before the goal, which is then brief for anyone who has played before. */
  lead?: ComponentChildren;
  /** Follows the goal. */
  note?: ComponentChildren;
  coach?: boolean;
  paused?: boolean;
  /** Where the player does not set the pace: in a puzzle, or together. */
  noSkip?: boolean;
  /** The player has just taken over from a colleague. */
  isAtCall?: boolean;
}

/** Sounds follow the view and not the press, so they are right whoever or whatever moved. */
function useSounds(rules: Rules, view: View): void {
  const { candidate, answers } = view;
  const started = useRef(false);
  useEffect(() => {
    if (!started.current) started.current = true;
    else if (answers.length === 0) playSound(canWin(rules, view) ? 'leader' : 'arrive');
    else {
      playSound('ask');
      playSound(soundsLikeYes(rules.expert, answers[answers.length - 1]) ? 'yes' : 'no', 230);
    }
  }, [candidate, answers.length]);
}

export function RoundScreen({
  rules,
  view,
  cast,
  onAction,
  goal,
  lead,
  note,
  coach,
  paused,
  noSkip,
  isAtCall,
}: RoundScreenProps): JSX.Element {
  const isHopeless = !noSkip && view.candidate === rules.candidates && !canWin(rules, view);
  const legalMoves = view.legalMoves.filter((move) => !paused && (move === 'pass' || !isHopeless));
  const isHinting = useDragHint(`${view.candidate} ${view.asksLeft}`, !paused && !isHopeless && !isAtCall);
  // An adviser answers plainly until their voice has arrived.
  const remark = voices.use(false)?.remarkOn(rules, view);
  useEffect(() => void voices.preload(), []);
  const content = useMemo(() => {
    const hint = isHinting && !paused ? t('stage.hint') : undefined;
    return { ...interviewContent(rules, view, cast, remark), moves: legalMoves, hint };
  }, [view, cast, paused, isHinting, remark]);
  const [isShowingChances, setShowingChances] = useState(false);
  const [advice, setAdvice] = useState<Advice>({});
  const status = useArrivalFocus<HTMLDivElement>();
  const hasExpert = budgetOf(rules) > 0;
  const [name, about] = [cast.nameOf(view.candidate), aboutGoal(rules)];
  const top = content.ladder.slice(0, lowestWinningRank(rules)).map(cast.nameOf);
  const allows = (action: Action): boolean =>
    !(noSkip && action === 'skip') && legalMoves.includes(firstMoveOf(action));
  const act = (action: Action) => (): void => {
    if (!allows(action)) return;
    if (action === 'hire') playSound('hire');
    onAction(action);
  };
  // Whoever taps through the line has to pause where something is at stake, so that no contender goes by unseen.
  const isAtStake = canWin(rules, view) || view.answers.length > 0;
  const isStray = useStrayTap(`${view.candidate} ${view.asksLeft}`, true) && isAtStake;
  const onTouch: OnMove = (move, candidate) => {
    // The stage is a frame behind the view.
    if (candidate !== view.candidate || (move === 'ask' && isStray)) return;
    if (move !== 'ask') settings.change({ knowsDrag: true });
    act(move)();
  };
  useKeys({ p: act('pass'), s: act('skip'), a: act('ask'), h: act('hire') });
  useSounds(rules, view);
  useEffect(() => {
    if (!isHopeless || paused) return undefined;
    const timer = setTimeout(() => onAction('pass'), canAnimate() ? LAST_LOOK : 0);
    return () => clearTimeout(timer);
  }, [isHopeless, paused]);
  useLayoutEffect(() => {
    // A button that is disabled while it has the focus would swallow the keys.
    if (document.activeElement?.matches('button:disabled')) status.current?.focus();
  });

  const layout = noSkip ? 'one-move' : hasExpert ? 'moves' : 'moves no-expert';
  const button = (action: Action, shortcut: string, tone: string, label: ComponentChildren): JSX.Element => (
    <Button class={`${action} ${tone}`} shortcut={shortcut} disabled={!allows(action)} onClick={act(action)}>
      {label} {action !== 'skip' && advice[action]}
    </Button>
  );
  return (
    <div class={allowsTests(rules) ? 'round wordy' : 'round'}>
      <h1 class="unseen">{GAME_NAME}</h1>
      <div class="goal">
        {lead}
        <span class="aim">
          {goal ??
            t(lead && settings.get().hasMetSolver ? 'goalInBrief' : 'goal', {
              candidates: plainNumber(rules.candidates),
              ...about,
            })}
        </span>{' '}
        {hasExpert && accuracyOf(rules.expert) === null && !allowsTests(rules) && (
          <PlainButton onClick={() => setShowingChances(true)}>{t('seeChances')}</PlainButton>
        )}{' '}
        {note}
      </div>
      {isShowingChances && <AnswerChancesDialog rules={rules} onClose={() => setShowingChances(false)} />}
      <StageBox content={content} onMove={onTouch} />
      <Status class="status" ref={status} tabIndex={-1}>
        {statusText(rules, view)}
      </Status>
      <p class="unseen">
        {joinSentences([
          t('unseen.people', { name, ...about, top, leader: top[0], candidate: plainNumber(content.ladder[0]) }),
          hasExpert && t('unseen.expert', { reliability: reliabilityText(rules.expert) }),
          ...content.said
            .filter(({ candidate }) => candidate !== view.candidate)
            .map(({ candidate, text }) => t('unseen.said', { candidate: plainNumber(candidate), answer: text })),
          content.trend?.text,
        ])}
      </p>
      {coach && (
        <section class="coach" aria-label={t('coachLabel')} aria-live="polite">
          <Coach rules={rules} view={view} onAdvice={setAdvice} />
        </section>
      )}
      <Actions class={isStray ? `${layout} unsettled` : layout}>
        {button('pass', 'P', '', moveName('pass'))}
        {!noSkip &&
          button(
            'skip',
            'S',
            '',
            rich(t.marked('button.skip', about), { aside: (text) => <span class="aside">{text}</span> }),
          )}
        {hasExpert && button('ask', 'A', 'violet', rich(t.marked('button.ask')))}
        {button('hire', 'H', 'green', moveName('hire'))}
      </Actions>
    </div>
  );
}
