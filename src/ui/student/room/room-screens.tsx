/** What a phone in a room shows: the game, a wait, a vote or a guess. */

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import { plainNumber } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { t as roundWords } from '../../../words/round.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { joinSentences } from '../../../words/say.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { GameScreen } from '../../game/game-screen.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { LoneCard, Page } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { go } from '../../platform/browser/route.ts';
import { MainIdea } from '../exercise/main-idea.tsx';
import { Countdown } from './countdown.tsx';
import { endedRounds, type InRoom } from './room-client.ts';

const Ballot = lazy(async () => (await import('./ballot.tsx')).Ballot);
const Guessing = lazy(async () => (await import('./guessing.tsx')).Guessing);
const Watching = lazy(async () => (await import('./watching.tsx')).Watching);

/** The line that replaces the goal when the teacher sets the pace. */
function paceLine({ waiting, together, timeLeft, wasPassedFor }: RoomView): JSX.Element | undefined {
  const line = !together ? 'waiting.held' : wasPassedFor ? 'together.decided' : 'together.passed';
  if (waiting) return <b class="tag violet pace">{t(line)}</b>;
  return timeLeft === null ? undefined : <Countdown left={timeLeft} />;
}

interface RoomScreensProps extends Omit<InRoom, 'trouble'> {
  code: string;
  /** Above every screen. */
  top: ComponentChildren;
}

export function RoomScreens({ code, view, client, vote, guess, top }: RoomScreensProps): JSX.Element {
  const [leftVote, leaveVote] = useState<number | string>();
  const header = { title: t('room', { code }), section: 'class' } as const;
  const page = (screen: JSX.Element): JSX.Element => (
    <Page {...header}>
      {top}
      {screen}
    </Page>
  );
  const card = (title: string, text: string, more?: JSX.Element): JSX.Element =>
    page(
      <LoneCard key={title} title={title}>
        <Status>{text}</Status>
        {more}
      </LoneCard>,
    );

  if (!view || !client) return card(header.title, t('finding'));
  if (view.vote && view.vote.id !== leftVote) {
    const { id } = view.vote;
    return page(<Ballot key={id} vote={view.vote} onVote={vote} onLeave={() => leaveVote(id)} />);
  }
  if (view.question && (view.question.name !== leftVote || (view.together && !view.question.isAnswered))) {
    const { name } = view.question;
    const onLeave = view.together && !view.question.isAnswered ? undefined : () => leaveVote(name);
    return page(
      <Guessing key={name} {...view.question} onGuess={(guessed) => guess(name, guessed)} onLeave={onLeave} />,
    );
  }
  // A hall hears its idea from the teacher.
  const idea = view.together ? undefined : <MainIdea schedule={client.schedule} />;
  const { missed, hires, round, state, name } = view;
  // A firm that has ended early counts for more rounds than it played.
  const counted = view.roundsCounted;
  const [finished, rounds] = [
    Math.min(hires.length, state === 'closed' ? counted : Infinity),
    client.schedule.rounds.length,
  ];
  if (client.phase.at !== 'result' && finished > Math.max(missed, endedRounds(view)))
    return page(<Watching view={view} />);
  if (client.phase.at === 'move' && view.waiting === 'round') {
    const isLate = missed > 0 && missed === finished;
    const briefing = (
      <>
        <p>{roundWords('goal', { candidates: plainNumber(view.rules.candidates), ...aboutGoal(view.rules) })}</p>
        <p class="hint">{rulesText(view.rules)}</p>
      </>
    );
    if (isLate) return card(header.title, t('together.late', { round }), briefing);
    return card(t('waiting.title', { round, rounds }), t(finished > 0 ? 'waiting.held' : 'waiting.round'), briefing);
  }
  if (client.phase.at === 'summary') {
    if (finished <= missed) {
      return state === 'closed' ? card(t('closed.title'), t('closed.text')) : card(header.title, t('together.tooLate'));
    }
    if (view.reviewsDue < finished) return card(t('held.title', { name }), t('held.text'), idea);
  }
  const hasMoved = client.reviews.some(({ player }) => player.decisions.some(({ isPassedFor }) => !isPassedFor));
  if (client.phase.at === 'summary' && !hasMoved && missed + client.reviews.length === finished)
    return card(header.title, t('together.neverMoved', { name }));
  const lead = (
    <>
      {idea}
      <p class="card highlight">
        {counted < view.roundsDue
          ? t('partMark', { name, finished, rounds: view.roundsDue })
          : joinSentences([counted < rounds && t('cutShort', { finished, rounds }), t('handedIn', { name })])}
      </p>
    </>
  );
  return (
    <GameScreen
      client={client}
      header={header}
      goal={paceLine(view)}
      summary={{ label: t('finish'), lead, next: { label: t('forFun'), onClick: () => go('') } }}
    >
      {top}
    </GameScreen>
  );
}
