import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { parseWhole } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import { t } from '../../../words/learn.ts';
import type { PageProps } from '../../browser/route.ts';
import { go, pageLink, setAddress } from '../../browser/route.ts';
import { Link } from '../../parts/button.tsx';
import { Page } from '../../parts/page.tsx';
import { settings } from '../../storage/settings.ts';
import { CHAPTERS } from './chapters.tsx';
import '../../styles/learn.css';

const chapterLink = (chapter: number): string => pageLink('learn', { chapter: `${chapter}` });

export function LearnPage({ pairs }: PageProps): JSX.Element {
  const chapter = parseWhole('chapter', fieldsOf(pairs, ['chapter']).chapter ?? '1', 1, CHAPTERS.length);
  const { title, steps } = CHAPTERS[chapter - 1];
  const [step, setStep] = useState<number>(history.state?.step ?? 0);
  useEffect(() => setAddress(location.search, { step }), [step]);
  useEffect(() => settings.change({ newcomer: false }), []);

  const onward =
    chapter < CHAPTERS.length
      ? { label: t('next.chapter'), onClick: () => go(chapterLink(chapter + 1)) }
      : { label: t('next.play'), onClick: () => go('') };
  const Step = steps[step];
  return (
    <Page title={t('title', { chapter: title })} section="learn">
      <nav class="chapters" aria-label={t('chapters')}>
        <b>{title}</b>
        {CHAPTERS.map((each, index) => (
          <Link href={chapterLink(index + 1)} current={index + 1 === chapter}>
            {index + 1}
            <span class="unseen">: {each.title}</span>
          </Link>
        ))}
      </nav>
      <Step
        key={step}
        next={step + 1 < steps.length ? { label: t('next.step'), onClick: () => setStep(step + 1) } : onward}
      />
    </Page>
  );
}
