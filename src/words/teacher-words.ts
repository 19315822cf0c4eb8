/** The words of the teacher's pages. */
import type { LessonName } from '../classroom/lessons/lessons.ts';
import type { HandInStatus } from '../classroom/report/grade.ts';
import classCatalogue from './en/class.json';
import collectCatalogue from './en/collect.json';
import marksCatalogue from './en/marks.json';
import slidesCatalogue from './en/slides.json';
import teachCatalogue from './en/teach.json';
import { wordsOf } from './say.ts';

export const classWords = wordsOf('class', classCatalogue);
export const collectWords = wordsOf('collect', collectCatalogue);
export const slideWords = wordsOf('slides', slidesCatalogue);
export const teachWords = wordsOf('teach', teachCatalogue);
export const marksWords = wordsOf('marks', marksCatalogue);

export const lessonTitle = (lesson: LessonName): string => classWords(`lesson.${lesson}.title`);

/** The status in the page's language. The CSV has the status itself. */
export const handInStatusText = (status: HandInStatus): string => marksWords(`status.${status}`);
