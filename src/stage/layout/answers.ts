/** Where the expert's answers go along a line of candidates. */
import type { Said } from '../shots.ts';
import { spread } from './geometry.ts';

export interface Tag {
  candidate: number;
  text: string;
  x: number;
  width: number;
  isRight?: boolean;
}

export interface Line {
  xOf(candidate: number): number;
  low: number;
  high: number;
  /** Of a tag. */
  height: number;
}

export const tagWidth = (text: string, height: number): number => height * Math.max(1, 0.55 + 0.36 * text.length);

/** Whole words if they fit side by side, and otherwise short marks. If even those do not fit, the latest are kept. */
export function answerTags(answers: Said[], { xOf, low, high, height }: Line): Tag[] {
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
  const tags = isCrowded ? tagsBy('mark') : worded;
  while (tags.length > 1 && tags.reduce((sum, tag) => sum + tag.width, 0) > 1.25 * (high - low)) tags.shift();
  const places = spread(tags, low, high);
  return tags.map((tag, index) => ({ ...tag, x: places[index] }));
}
