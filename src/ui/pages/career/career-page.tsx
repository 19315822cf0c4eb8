/** Opens the part of the career that the address names. */

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Game } from '../../../game/types.ts';
import { folded, parseWhole } from '../../../game/values.ts';
import { parseLevel, parseTry } from '../../../links/career-link.ts';
import { fieldsOf } from '../../../links/link.ts';
import type { LevelName } from '../../../practice/levels.ts';
import { levelTitle } from '../../../words/practice-words.ts';
import type { PageProps } from '../../browser/route.ts';
import { settings } from '../../storage/settings.ts';
import { SentResult } from '../friends/sent-result.tsx';
import { Ending } from './ending.tsx';
import { LevelGame } from './level-game.tsx';
import { Overview } from './overview.tsx';
import '../../styles/career.css';

/** The level that teaches each chapter of `?page=learn`. */
const CHAPTERS: LevelName[] = ['alone', 'oracle', 'fallible', 'long', 'liar', 'again'];

export function CareerPage({ pairs }: PageProps): JSX.Element {
  const { page = '', chapter = '1', level, part } = fieldsOf(pairs, ['page', 'chapter', 'level', 'part']);
  const [linked] = useState(() => parseTry(pairs));
  // A plain effect waits for the next frame, and would be lost if the player left at once.
  useLayoutEffect(() => settings.change({ newcomer: false }), []);
  if (folded(page) === 'learn')
    return <Overview named={CHAPTERS[parseWhole('chapter', chapter, 1, CHAPTERS.length) - 1]} />;
  if (part === 'ending') return <Ending />;
  if (level === undefined) return <Overview />;
  const name = parseLevel(level);
  if (!linked) return <Overview named={name} />;
  const game = (sent?: Game): JSX.Element => <LevelGame name={name} challenge={linked.challenge} sent={sent} />;
  return linked.result ? <SentResult result={linked.result} tag={levelTitle(name)} game={game} /> : game();
}
