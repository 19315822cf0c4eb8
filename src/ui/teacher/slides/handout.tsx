/** The slides on the page, and on paper. A lesson's exercises follow them, with the answers on a page of their own. */

import type { JSX } from 'preact';
import type { Exercise } from '../../../classroom/lessons/lessons.ts';
import { exerciseWords, t } from '../../../words/lessons.ts';
import type { Slide } from './slide.tsx';
import './handout.css';

export function Handout({ slides, exercises }: { slides: Slide[]; exercises?: Exercise[] }): JSX.Element {
  const list = (part: 'text' | 'answer'): JSX.Element => (
    <ol class="stack">
      {exercises?.map((exercise) => (
        <li>{exerciseWords(exercise)[part]}</li>
      ))}
    </ol>
  );
  return (
    <>
      <div class="handout">
        {slides.map(({ key, title, body, say }) => (
          <section key={key} class="card stack">
            <h2>{title}</h2>
            {body}
            <p class="say unprinted">{say}</p>
          </section>
        ))}
      </div>
      {exercises && (
        <>
          <section class="card stack exercises">
            <h2>{t('exercises.title')}</h2>
            {list('text')}
          </section>
          <section class="card stack exercises apart">
            <h2>{t('exercises.answers')}</h2>
            {list('answer')}
          </section>
        </>
      )}
    </>
  );
}
