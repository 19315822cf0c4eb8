/** Opens the part of the career that the address names. */
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { refuse } from '../../../game/bad-input.ts';
import { folded, parseSeed, parseWhole } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import { CAREER_SEED, LEVEL_NAMES, type LevelName } from '../../../practice/levels.ts';
import type { PageProps } from '../../browser/route.ts';
import { settings } from '../../storage/settings.ts';
import { Ending } from './ending.tsx';
import { LevelGame } from './level-game.tsx';
import { Overview } from './overview.tsx';
import { WARM_UPS, WarmUp } from './warm-ups.tsx';
import '../../styles/career.css';

/** The level that teaches each chapter of `?page=learn`. */
const CHAPTERS: LevelName[] = ['alone', 'oracle', 'fallible', 'long', 'liar', 'again'];

/** By its name or its number. */
const parseLevel = (text: string): LevelName =>
  LEVEL_NAMES.find((name, index) => [name, `${index + 1}`].includes(folded(text))) ??
  refuse('level', 'oneOf', text, { choices: LEVEL_NAMES.join(', ') });

export function CareerPage({ pairs }: PageProps): JSX.Element {
  const { page = '', chapter = '1', level, part, deal } = fieldsOf(pairs, ['page', 'chapter', 'level', 'part', 'deal']);
  useEffect(() => settings.change({ newcomer: false }), []);
  if (folded(page) === 'learn')
    return <Overview named={CHAPTERS[parseWhole('chapter', chapter, 1, CHAPTERS.length) - 1]} />;
  if (part === 'ending') return <Ending />;
  if (level === undefined) return <Overview />;
  const name = parseLevel(level);
  if (deal !== undefined) return <LevelGame name={name} seed={parseSeed(CAREER_SEED + folded(deal))} />;
  return part === 'warm-up' && WARM_UPS[name].length > 0 ? <WarmUp name={name} /> : <Overview named={name} />;
}
