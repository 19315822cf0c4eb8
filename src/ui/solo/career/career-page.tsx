/** Opens the part of the career that the address names. */

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Game } from '../../../game/types.ts';
import { parseLevel, parseTry } from '../../../links/career-link.ts';
import { fieldsOf } from '../../../links/link.ts';
import { resultLink } from '../../../links/result-link.ts';
import { levelTitle } from '../../../words/practice-words.ts';
import { SentResult } from '../../game/share/sent-result.tsx';
import { nextVisit, type PageProps, setAddress } from '../../platform/browser/route.ts';
import { Ending } from './ending.tsx';
import { LevelGame } from './level-game.tsx';
import { Overview } from './overview.tsx';
import './career.css';

/** A result whose try is no part of the career is an ordinary one, and has a link of its own. */
function AsOrdinaryResult({ result }: { result: Game }): null {
  useLayoutEffect(() => {
    setAddress(resultLink(result));
    nextVisit();
  }, []);
  return null;
}

export function CareerPage({ pairs }: PageProps): JSX.Element {
  const { level, part } = fieldsOf(pairs, ['level', 'part']);
  const [linked] = useState(() => parseTry(pairs));
  if (part === 'ending') return <Ending />;
  if (level === undefined) return <Overview />;
  if (linked?.result && !linked.challenge.level) return <AsOrdinaryResult result={linked.result} />;
  const name = parseLevel(level);
  if (!linked) return <Overview named={name} />;
  const game = (sent?: Game): JSX.Element => <LevelGame name={name} challenge={linked.challenge} sent={sent} />;
  return linked.result ? <SentResult result={linked.result} tag={levelTitle(name)} game={game} /> : game();
}
