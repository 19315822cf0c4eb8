import type { JSX } from 'preact';
import { nextLevel } from '../../../practice/stars.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { Link } from '../../kit/button.tsx';
import { rich } from '../../kit/text.tsx';
import { levelLink, useCareer } from './progress.ts';

export function NextLevelLink(): JSX.Element | null {
  const career = useCareer();
  const name = career && nextLevel(career.progress);
  if (!name) return null;
  return rich(t.marked('suggestion', { level: levelTitle(name) }), {
    link: (text) => <Link href={levelLink(name)}>{text}</Link>,
  });
}
