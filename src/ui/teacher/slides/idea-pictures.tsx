/** An idea's sentence, and the picture that goes with it. */

import type { ComponentChildren, JSX } from 'preact';
import { countClose, guessesAt, hiredFrom, hundredByVerdict, posed } from '../../../classroom/lessons/answers.ts';
import { IDEAS, type Idea, type IdeaName, type Picture } from '../../../classroom/lessons/ideas.ts';
import { QUESTIONS, type Question } from '../../../classroom/lessons/questions.ts';
import type { RoomPlayer } from '../../../classroom/room.ts';
import { winningRanks } from '../../../game/goal.ts';
import { inHundred } from '../../../solver/hundred.ts';
import { solverFor } from '../../../solver/solver.ts';
import { percent } from '../../../words/figures.ts';
import { ordinal, plainNumber } from '../../../words/format.ts';
import { ideaWords, t } from '../../../words/lessons.ts';
import { number } from '../../../words/say.ts';
import { Portrait } from '../../kit/portrait.tsx';
import { Crowd, HundredTable } from './hundred-table.tsx';
import { Curves, Figure1, Race } from './idea-charts.tsx';
import { BarTable } from './parts.tsx';
import './idea-pictures.css';

/** What a lesson's slides know of the class. Homework has no players, since nobody guessed. */
export interface Audience {
  players: RoomPlayer[];
  /** It picks the faces, and the lines of a race. */
  seed: string;
  isProjected: boolean;
}

/** The line of candidates, green from where one hires. */
const LineBar = ({ from, children }: { from: number; children: ComponentChildren[] }): JSX.Element => (
  <p class="line-bar" style={{ '--from': `${100 * from}%` }}>
    {children.map((part) => (
      <span>{part}</span>
    ))}
  </p>
);

function Standards({ question }: { question: Question }): JSX.Element {
  const position = posed(question);
  return (
    <div class="stack">
      {winningRanks(position.rules).map((rank) => {
        const candidate = hiredFrom(position, rank);
        return (
          <LineBar from={(candidate - 1) / position.rules.candidates}>
            {[rank === 1 ? t('label.best') : ordinal(rank), t('label.from', { candidate: plainNumber(candidate) })]}
          </LineBar>
        );
      })}
    </div>
  );
}

const Term = ({ label, children }: { label?: string; children: string }): JSX.Element => (
  <span class="term">
    <b>{children}</b> {label && <small dir="auto">{label}</small>}
  </span>
);

function Fraction({ question }: { question: Question }): JSX.Element {
  const [[[right, wrong], [missed, rejected]], { rules, view }] = [hundredByVerdict(question), posed(question)];
  const share = (count: number, all: number): string =>
    `${percent(all / 100, 0)}\u00a0×\u00a0${percent(count / all, 0)}`;
  const trueYeses = share(right, right + missed);
  return (
    <p class="equation" dir="ltr">
      <span class="fraction">
        <Term>{trueYeses}</Term>
        <span>
          <Term label={t('label.true')}>{trueYeses}</Term> +{' '}
          <Term label={t('label.false')}>{share(wrong, wrong + rejected)}</Term>
        </span>
      </span>{' '}
      = <Term>{percent(solverFor(rules).valuesAt(view).winnerChance, 0)}</Term>
    </p>
  );
}

function Gain({ question }: { question: Question }): JSX.Element {
  const [alone, helped] = solverFor(posed(question).rules).winChanceByAsks;
  return (
    <p class="equation" dir="ltr">
      <Term label={t('label.oneAsk')}>{percent(helped, 0)}</Term> −{' '}
      <Term label={t('label.noAsk')}>{percent(alone, 0)}</Term> ={' '}
      <Term label={t('label.points')}>{number(inHundred(helped) - inHundred(alone))}</Term>
    </p>
  );
}

/** `_{…}` is set below the line, and `^{…}` above it. */
const Formula = ({ line }: { line: string }): JSX.Element => (
  <p class="formula" dir="ltr" translate={false}>
    {line
      .split(/([_^]\{.*?\})/)
      .map((part) =>
        part[0] === '_' ? <sub>{part.slice(2, -1)}</sub> : part[0] === '^' ? <sup>{part.slice(2, -1)}</sup> : part,
      )}
  </p>
);

function Progress({ pairs, players }: Extract<Picture, { of: 'progress' }> & Audience): JSX.Element {
  const rows = pairs.map(([idea, ...names]) => ({
    label: t(`inShort.${idea}`),
    bars: names.map((name, turn) => {
      const guesses = guessesAt(name, players);
      const share = countClose(QUESTIONS[name], guesses) / guesses.length;
      return guesses.length > 0
        ? ({ figure: percent(share, 0), share, tone: turn ? 'green' : 'grey' } as const)
        : undefined;
    }),
  }));
  return <BarTable columns={[t('label.first'), t('label.last')]} rows={rows} />;
}

export function IdeaBody({ idea, ...audience }: Audience & { idea: IdeaName }): JSX.Element {
  const { question: name, picture }: Idea = IDEAS[idea];
  const [question, text] = [QUESTIONS[name], ideaWords(idea, 'text')];
  const under = (drawing: ComponentChildren, kind = ''): JSX.Element => (
    <div class={`idea ${kind}`}>
      <p>{text}</p>
      {drawing}
    </div>
  );
  switch (picture.of) {
    case 'race':
      return <Race {...audience} question={question} guesses={guessesAt(name, audience.players)} title={text} />;
    case 'curves':
      return <Curves lines={picture.lines} title={text} />;
    case 'figure1':
      return <Figure1 question={question} title={text} />;
    case 'crowd':
      return under(<Crowd question={question} />);
    case 'table':
      return under(<HundredTable question={question} isProjected={audience.isProjected} />);
    case 'formula':
      return under(picture.lines.map((line) => <Formula line={line} />));
    case 'progress':
      return under(<Progress {...picture} {...audience} />);
    case 'lookAndLeap':
      return under(<LineBar from={1 / Math.E}>{[t('label.look'), t('label.leap')]}</LineBar>, 'stated');
    case 'fraction':
      return under(<Fraction question={question} />, 'stated');
    case 'gain':
      return under(<Gain question={question} />, 'stated');
    case 'standards':
      return under(<Standards question={question} />, 'stated');
    case 'sol':
      return under(<Portrait who="solver" mood="speaking" />, 'stated');
  }
}
