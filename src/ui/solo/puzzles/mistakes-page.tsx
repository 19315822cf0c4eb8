import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Move } from '../../../game/types.ts';
import { dateText } from '../../../words/format.ts';
import { puzzlesWords as t } from '../../../words/practice-words.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { CallScreen, solves } from '../../game/call/call-screen.tsx';
import { SendCall } from '../../game/result/send-call.tsx';
import { Link } from '../../kit/button.tsx';
import { LoneCard, Page, type PageHeader } from '../../kit/page.tsx';
import { rich } from '../../kit/text.tsx';
import { go, pageLink } from '../../platform/browser/route.ts';
import { savedAttempts } from '../../platform/storage/all-attempts.ts';
import { puzzles, saveMended } from '../../platform/storage/puzzles.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { type OldMistake, oldMistakesIn } from './old-mistakes.ts';

const header = (): PageHeader => ({ title: t('mistakes.title'), section: 'puzzles' });

/** One that is missed again goes to the back of the queue. */
function MistakeQueue({ mistakes }: { mistakes: OldMistake[] }): JSX.Element {
  const [[mistake, ...others], setQueue] = useState(mistakes);
  const [move, setMove] = useState<Move>();
  const { rules, view, day, key } = mistake;
  const isMended = move !== undefined && solves(mistake, move);
  const left = isMended ? others : [...others, mistake];
  function onMove(made: Move): void {
    if (solves(mistake, made)) saveMended(key);
    setMove(made);
  }
  function next(): void {
    if (left.length === 0) go(pageLink('mistakes'));
    else {
      setMove(undefined);
      setQueue(left);
    }
  }
  return (
    <Page {...header()} score={t('mistakes.left', { count: left.length })}>
      <CallScreen
        key={key}
        seed={`${day} ${key}`}
        {...{ rules, view, move, onMove }}
        goal={rich(
          t.marked(mistake.isMissedTest ? 'mistakes.untested' : 'mistakes.goal', {
            date: dateText(day),
            rules: rulesText(rules),
          }),
        )}
        outcome={t(isMended ? 'mistakes.mended' : 'mistakes.later')}
        next={{ label: t('mistakes.next'), onClick: next }}
      >
        <SendCall {...mistake} />
      </CallScreen>
    </Page>
  );
}

export function MistakesPage(): JSX.Element {
  const mistakes = useWork(function* () {
    return yield* oldMistakesIn(yield* savedAttempts(), puzzles.stored().mended);
  }, []).result;
  if (mistakes?.length) return <MistakeQueue mistakes={mistakes} />;
  return (
    <Page {...header()}>
      {mistakes ? (
        <LoneCard title={t('mistakes.none')}>
          <p>{t('mistakes.noneLead')}</p>
          <Link href={pageLink('puzzles')} class="button green">
            {t('mistakes.toPuzzles')}
          </Link>
        </LoneCard>
      ) : (
        <div class="scroll narrow">
          <progress aria-label={t('mistakes.reading')} />
        </div>
      )}
    </Page>
  );
}
