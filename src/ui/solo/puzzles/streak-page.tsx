/** Puzzles one after another, until one is missed. Each answer is saved before its verdict, so a reload undoes none. */

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Move } from '../../../game/types.ts';
import { parseSeed } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import { puzzleAt, rightMoveAt } from '../../../practice/puzzles.ts';
import { GAME_NAME } from '../../../words/challenge.ts';
import { puzzlesWords as t } from '../../../words/practice-words.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { CallScreen } from '../../game/call/call-screen.tsx';
import { SendCall } from '../../game/result/send-call.tsx';
import { Button, Link } from '../../kit/button.tsx';
import { Copier } from '../../kit/copy.tsx';
import { Page } from '../../kit/page.tsx';
import { PassOnTool, passesOnFiles, saveAsFile } from '../../kit/pass-on.tsx';
import { rich } from '../../kit/text.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { fullAddress, go, type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { puzzles, type Streak, saveStreak } from '../../platform/storage/puzzles.ts';
import { useWork } from '../../platform/work/use-work.ts';

const streakLink = (seed: string): string => pageLink('puzzles', { streak: seed });

const isOver = ({ seed, moves }: Streak): boolean =>
  moves.length > 0 && moves.at(-1) !== rightMoveAt(seed, moves.length);

const savedStreak = (seed: string): Streak =>
  puzzles.stored().streaks.find((streak) => streak.seed === seed) ?? { seed, moves: [] };

const numberReached = (streak: Streak): number => streak.moves.length + Number(!isOver(streak));

/** Opens the streak that the link names. Without one, it opens the latest that is still going, or else a new one. */
function openStreak(named: string | undefined): Streak {
  const going = (): Streak | undefined => puzzles.stored().streaks.findLast((streak) => !isOver(streak));
  const seed = named === undefined ? (going()?.seed ?? freshSeed()) : parseSeed(named);
  setAddress(streakLink(seed));
  return savedStreak(seed);
}

export function StreakPage({ pairs }: PageProps): JSX.Element {
  const [streak, setStreak] = useState(() => openStreak(fieldsOf(pairs, ['streak']).streak));
  const { seed, moves, isReplay } = streak;
  const [number, setNumber] = useState(() => numberReached(streak));
  const { record: longest, streaks } = puzzles.use();
  const puzzle = useWork(
    function* () {
      return { ...(yield* puzzleAt(seed, number)), seed: `${number}/${seed}` };
    },
    [number],
  ).result;
  const rightMove = rightMoveAt(seed, number);
  const move: Move | undefined = moves[number - 1];
  const isMissed = move !== undefined && move !== rightMove;
  const count = moves.length - Number(isMissed);

  /** Takes up what another tab has done. Returns whether there was anything. */
  function catchUp(): boolean {
    const saved = savedStreak(seed);
    if (`${saved.moves}` === `${moves}` && saved.isReplay === isReplay) return false;
    setStreak(saved);
    setNumber(numberReached(saved));
    return true;
  }
  useEffect(puzzles.follow, []);
  useLayoutEffect(() => void catchUp(), [streaks]);

  function change(next: Streak, solved: number): void {
    // An answer to a puzzle that another tab has left would erase what came after it.
    if (catchUp()) return;
    saveStreak(next, solved);
    setStreak(next);
    if (next.moves.length === 0) setNumber(1);
  }
  const again = (): void => change({ seed, moves: [], isReplay: true }, 0);

  const link = fullAddress(streakLink(seed));
  const afterMiss = (
    <>
      <Button onClick={again}>{t('again')}</Button>
      <Copier text={`${t('shareText', { game: GAME_NAME, count })}\n${link}`}>
        {(copy) => (
          <Button onClick={passesOnFiles() ? () => saveAsFile(streakLink(seed), seed) : copy}>{t('share')}</Button>
        )}
      </Copier>
    </>
  );
  return (
    <Page
      title={t('title')}
      section="puzzles"
      score={
        <>
          <b>{t('streak', { count })}</b> <span>{isReplay ? t('replay') : t('record', { count: longest })}</span>
        </>
      }
      tools={<PassOnTool link={streakLink(seed)} name={seed} />}
    >
      {puzzle && (
        <CallScreen
          key={number}
          {...puzzle}
          goal={rich(t.marked('goal', { rules: rulesText(puzzle.rules) }))}
          note={<Link href={pageLink('mistakes')}>{t('mistakes.title')}</Link>}
          move={move}
          onMove={(made) => change({ ...streak, moves: [...moves, made] }, count + Number(made === rightMove))}
          outcome={isMissed ? undefined : t('inARow', { count })}
          action={isMissed && afterMiss}
          next={
            isMissed
              ? { label: t('newStreak'), onClick: () => go(streakLink(freshSeed())) }
              : { label: t('next'), onClick: () => setNumber(number + 1) }
          }
        >
          <SendCall {...puzzle} />
        </CallScreen>
      )}
    </Page>
  );
}
