/** What the hall sees: the stage, and beside it what everyone is doing. It shows no student's answer until the reveal. */

import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Pace } from '../../../classroom/pace.ts';
import type { HallCount } from '../../../classroom/report/hall.ts';
import { type Ranking, rankingOf } from '../../../classroom/report/ranking.ts';
import { allowsTests } from '../../../game/expert.ts';
import { canWin, isForBest, isWinner } from '../../../game/goal.ts';
import { candidateAfter, heardIn, LETTER, ladderOf, viewOf } from '../../../game/round.ts';
import type { Cast, Deal, Rules } from '../../../game/types.ts';
import { type LoneReview, reviewRound } from '../../../solver/review.ts';
import { solverFor } from '../../../solver/solver.ts';
import type { InterviewContent, ResultContent } from '../../../stage/content.ts';
import { SOLVER } from '../../../words/challenge.ts';
import { answersText } from '../../../words/experts.ts';
import { ordinal, plainNumber } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { hiresText, winnersText } from '../../../words/result.ts';
import { statusText } from '../../../words/round.ts';
import { joinSentences, number } from '../../../words/say.ts';
import { slideWords, teachWords as t } from '../../../words/teacher-words.ts';
import { resultContent } from '../../game/result/result-content.ts';
import { interviewContent } from '../../game/round/interview-content.ts';
import { StageBox } from '../../game/stage/stage-box.tsx';
import { Check } from '../../kit/field.tsx';
import { Sentence } from '../../kit/text.tsx';
import { playSound } from '../../platform/sound/sound.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { Countdown } from '../../student/room/countdown.tsx';
import { gradeRoom } from '../classes/all-classes.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { Split } from '../slides/parts.tsx';
import { splitTitle } from '../slides/position-slides.tsx';
import type { Slide } from '../slides/slide.tsx';

interface HallProps {
  rules: Rules;
  deal: Deal;
  cast: Cast;
  count: HallCount;
}

const totalOf = (hires: HallCount['hires']): number => hires.reduce((sum, [, count]) => sum + count, 0);

const winnersAmong = ({ rules, deal, count }: HallProps): number =>
  totalOf(count.hires.filter(([hired]) => isWinner({ rules, trueRanks: deal.trueRanks }, hired)));

/** What the expert said of the best, if that made the solver miss them. */
function misledText({ rules, deal }: HallProps): string | false {
  const review = reviewRound(solverFor(rules), deal);
  const aboutBest = heardIn(review.solver.decisions)
    .filter(({ candidate }) => isWinner(review, candidate))
    .map(({ answer }) => answer);
  const isMisled = !review.solver.won && aboutBest.length > 0 && isForBest(rules) && !allowsTests(rules);
  return isMisled && t('hall.misled', { answers: answersText(rules.expert, aboutBest) });
}

/** The heading and the line to say at this moment of a round. */
export function hallWords(props: HallProps, { round, candidate, decided }: Pace): Pick<Slide, 'title' | 'say'> {
  const { rules, deal, cast, count } = props;
  if (candidate > rules.candidates) {
    return {
      title: t('hall.winners', { winners: winnersAmong(props), playing: count.playing, ...aboutGoal(rules) }),
      say: joinSentences([misledText(props), t('hall.say.reveal', { round })]),
    };
  }
  const rank = deal.ranks[candidate - 1];
  const blanks = {
    name: cast.nameOf(candidate),
    rank: ordinal(rank),
    candidate: plainNumber(candidate),
    candidates: plainNumber(rules.candidates),
  };
  if (decided && count.searching > 0) {
    const isAtCall = deal.opening !== undefined && candidate === candidateAfter(deal.opening);
    return {
      title: splitTitle(isAtCall ? count.calls : { pass: count.pass, hire: count.hire }),
      say: slideWords('split.say', blanks),
    };
  }
  const isOpen = count.searching > 0 || count.hires.length === 0;
  const moment = !isOpen ? 'watch' : canWin(rules, { candidate, rank }) ? 'choose' : 'cannotWin';
  return { title: t(`hall.title.${moment}`, blanks), say: t(`hall.say.${moment}`, blanks) };
}

/** Those who hired earlier: how many still hold a contender, or have just lost them. */
function Hired({ rules, deal, count: { hires }, candidate }: HallProps & { candidate: number }): JSX.Element | null {
  if (hires.length === 0) return null;
  function holdersAt(reached: number): number {
    const ladder = ladderOf(deal.ranks.slice(0, reached));
    return totalOf(hires.filter(([hired]) => canWin(rules, { candidate: reached, rank: ladder.indexOf(hired) + 1 })));
  }
  const lost = holdersAt(candidate - 1) - holdersAt(candidate);
  const isBeaten = lost > 0;
  return (
    <p class={isBeaten ? 'hired beaten' : 'hired'}>
      <Sentence text={t('hall.hired', { count: totalOf(hires) })} />
      <b>
        {t(isBeaten ? 'hall.beaten' : 'hall.hold', {
          count: isBeaten ? lost : holdersAt(candidate),
          ...aboutGoal(rules),
        })}
      </b>
    </p>
  );
}

export function HallInterview({
  upTo,
  timeLeft,
  isWarning,
  roundText,
  ...props
}: HallProps & { roundText: string; upTo: Pace; timeLeft: number | null; isWarning: boolean }): JSX.Element {
  const { rules, deal, cast, count } = props;
  const { candidate, decided } = upTo;
  const opening = deal.opening ?? '';
  const passes = LETTER.pass.repeat(Math.max(0, candidate - candidateAfter(opening)));
  const view = useMemo(() => viewOf(rules, deal, opening + passes), [deal, candidate]);
  const content = useMemo((): InterviewContent => {
    const { expert, ...rest } = interviewContent(rules, view, cast);
    return {
      ...rest,
      expert: expert && {
        ...expert,
        reply: expert.hasAnswered || !expert.asksLeft ? expert.reply : t('hall.askOnPhone'),
      },
    };
  }, [view]);
  useEffect(() => playSound(canWin(rules, view) ? 'leader' : 'arrive'), [view]);
  const { searching, pass, hire, ask } = count;
  const unchosen = searching - pass - hire;
  const isAtCall = deal.opening !== undefined && passes === '';
  return (
    <div class="hall">
      <StageBox content={content} />
      <section class="card stack" role="status">
        <p class="hint">{roundText}</p>
        <p class="unseen">{statusText({ ...rules, asks: 0 }, view)}</p>
        {decided && searching > 0 && (
          <>
            <Split moves={isAtCall ? view.legalMoves : ['pass', 'hire']} counts={isAtCall ? count.calls : count} />
            {isAtCall && ask > 0 && <p>{t('hall.hiredAfterAll', { hires: hire })}</p>}
            {!isAtCall && view.asksLeft > 0 && <p>{t('hall.asked', { count: ask })}</p>}
            {unchosen > 0 && <p>{t('hall.didNotChoose', { players: unchosen })}</p>}
          </>
        )}
        {!decided && searching > 0 && (
          <>
            <p class="count">{t('hall.chosen', { chosen: pass + hire, searching })}</p>
            <progress aria-hidden="true" max={searching} value={pass + hire} />
            {isWarning ? <p class="warning">{t('hall.tooSoon')}</p> : <p>{t('hall.unchosen', { count: unchosen })}</p>}
            {timeLeft !== null && <Countdown left={timeLeft} />}
          </>
        )}
        {searching === 0 && <p class="count">{t(count.playing > 0 ? 'hall.allHired' : 'hall.nobody')}</p>}
        <Hired {...props} candidate={candidate} />
      </section>
    </div>
  );
}

/** The solver's lane, under one that counts the class's hires. */
function hallContent(
  review: LoneReview,
  { cast, count: { hires, searching } }: HallProps,
  winners: number,
): ResultContent {
  const content = resultContent(review, cast, [[SOLVER, review.solver]]);
  const answers = hires.map(([candidate, count]) => {
    const isRight = isWinner(review, candidate);
    return { candidate, isRight, text: t('hall.lane.hires', { count }), mark: number(count) };
  });
  const ending = t('hall.lane.nobody', { count: searching });
  return {
    ...content,
    isProjected: true,
    outcome: winners > 0 ? 'won' : 'lost',
    lanes: [{ label: t('hall.lane.label'), answers, hired: null, won: false, ending }, ...content.lanes],
    expert: review.accuracy === undefined ? null : content.expert,
  };
}

const TOP_FEW = 5;

function TopFew({ ranked }: Ranking): JSX.Element {
  const level = ranked.slice(TOP_FEW).filter(({ score }) => score === ranked[TOP_FEW - 1].score).length;
  return (
    <>
      <ol class="top-few" aria-label={t('hall.top')}>
        {ranked.slice(0, TOP_FEW).map(({ row, score }) => (
          <li>
            <bdi>{row.name}</bdi> <b>{number(score)}</b>
          </li>
        ))}
      </ol>
      {level > 0 && <p>{t('hall.level', { count: level, score: ranked[TOP_FEW - 1].score })}</p>}
    </>
  );
}

interface HallRevealProps extends HallProps, RoomProps {
  roundText: string;
  showNames: boolean;
  onShowNames(show: boolean): void;
}

export function HallReveal(props: HallRevealProps): JSX.Element {
  const { rules, deal, cast, count, taught, room, roundText, showNames, onShowNames } = props;
  const review = useMemo(() => reviewRound(solverFor(rules), deal), []);
  const winners = winnersAmong(props);
  const content = useMemo(() => hallContent(review, props, winners), [count.playing]);
  useEffect(() => playSound(winners > 0 ? 'win' : 'lose'), []);
  const { latest: ranking } = useWork(
    async (task) => rankingOf((await gradeRoom(taught.code, room, task)).rows, true),
    [room.players],
  );
  const { ranked = [], late = [], mean = 0 } = ranking ?? {};
  return (
    <div class="hall revealed">
      <StageBox content={content} />
      <section class="card stack" role="status">
        <p class="hint">{roundText}</p>
        <p class="unseen">
          {joinSentences([hiresText(review, cast, [[SOLVER, review.solver]]), winnersText(review, cast)])}
        </p>
        {ranked.length > 0 && <p>{t('hall.mean', { score: mean })}</p>}
        {late.length > 0 && <p class="hint">{t('hall.late', { players: late.length })}</p>}
        {showNames && ranking && <TopFew {...ranking} />}
        <Check checked={showNames} onChange={onShowNames}>
          {t('lobby.showNames')}
        </Check>
      </section>
    </div>
  );
}
