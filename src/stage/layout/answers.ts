/** Where the expert's answers go along a line of candidates. */

import type { AnswerLabel } from '../content.ts';
import { spread } from './geometry.ts';
import { lettersIn } from './lines.ts';

export interface Tag {
  candidate: number;
  text: string;
  x: number;
  width: number;
  isRight?: boolean;
}

interface TagRow {
  xOf(candidate: number): number;
  low: number;
  high: number;
  /** The height of a tag. */
  height: number;
}

/** A tag may move this many tag heights. Any further, and it would seem to be about someone else. */
const FURTHEST_DRIFT = 1.5;

export const tagWidth = (text: string, height: number): number => height * Math.max(1, 0.55 + 0.36 * lettersIn(text));

/** Whole words if they fit side by side, and otherwise short marks. Where even those crowd, the later is kept. */
export function answerTags(answers: AnswerLabel[], { xOf, low, high, height }: TagRow): Tag[] {
  const tagsBy = (form: 'text' | 'mark'): Tag[] =>
    answers.map(({ candidate, isRight, [form]: text }) => ({
      candidate,
      isRight,
      text,
      x: xOf(candidate),
      width: tagWidth(text, height),
    }));
  const worded = tagsBy('text');
  const isCrowded = worded.some((tag, i) => i > 0 && tag.x - worded[i - 1].x < (tag.width + worded[i - 1].width) / 2);
  let kept: Tag[] = [];
  for (const tag of (isCrowded ? tagsBy('mark') : worded).reverse()) {
    const tags = [tag, ...kept];
    const places = spread(tags, low, high);
    const haveSpace = tags.reduce((sum, { width }) => sum + width, 0) <= 1.25 * (high - low);
    if (
      kept.length === 0 ||
      (haveSpace && tags.every(({ x }, index) => Math.abs(places[index] - x) <= FURTHEST_DRIFT * height))
    )
      kept = tags;
  }
  const places = spread(kept, low, high);
  return kept.map((tag, index) => ({ ...tag, x: places[index] }));
}
