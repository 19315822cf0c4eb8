import type { JSX } from 'preact';
import { lessonNamed, lessonOf } from '../../../classroom/lessons/lessons.ts';
import type { Schedule } from '../../../game/types.ts';
import { ideaWords } from '../../../words/lessons.ts';

/** The idea of the lesson that a student has just played, in one sentence. Other exercises have none. */
export function IdeaCard({ schedule }: { schedule: Schedule }): JSX.Element | null {
  const lesson = lessonOf(schedule, 'homework');
  const idea = lesson && lessonNamed(lesson).idea;
  if (!idea) return null;
  return (
    <section class="card stack">
      <h2>{ideaWords(idea, 'title')}</h2>
      <p>{ideaWords(idea, 'text')}</p>
    </section>
  );
}
