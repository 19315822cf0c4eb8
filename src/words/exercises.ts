/** The ready-made exercises, whose titles go into their links. */
import type { Fields } from '../game/fields.ts';
import { classWords as t } from './teacher-words.ts';

export interface ReadyExercise {
  title: string;
  blurb: string;
  fields: Fields;
}

const FIELDS = {
  thenAnExpert: { asks: '0', 'then-asks': '3', rounds: '8' },
  goodAndPoor: { accuracy: '0.9', 'then-accuracy': '0.6', rounds: '8' },
  usualExpert: { rounds: '5' },
  noExpert: { asks: '0', rounds: '6' },
  secondOpinions: {
    asks: '6',
    accuracy: '0.75',
    'then-asks': '6',
    'then-accuracy': '0.75',
    'then-repeats': '1',
    rounds: '8',
  },
  stranger: { asks: '5', stranger: '0.9,0.1', rounds: '6' },
};

export const readyExercises = (): ReadyExercise[] =>
  (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((name) => ({
    title: t(`exercise.${name}.title`),
    blurb: t(`exercise.${name}.blurb`),
    fields: FIELDS[name],
  }));

/** What the Class page starts with, and what the sample class played. */
export function usualExercise(): Fields {
  const [{ fields, title }] = readyExercises();
  return { ...fields, exercise: title, own: '1' };
}
