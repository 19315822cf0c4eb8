import type { Fields } from '../../../game/rules.ts';

export interface ReadyExercise {
  title: string;
  blurb: string;
  fields: Fields;
}

export const EXERCISES: ReadyExercise[] = [
  {
    title: 'No expert, then an expert',
    blurb: 'The classic problem first, then with three asks. What is advice worth?',
    fields: { asks: '0', 'then-asks': '3', rounds: '8' },
  },
  {
    title: 'A good expert against a poor one',
    blurb: 'Right 90% of the time, then 60%. Does the class trust them differently?',
    fields: { accuracy: '0.9', 'then-accuracy': '0.6', rounds: '8' },
  },
  {
    title: 'Whom to believe',
    blurb: 'Five rounds with the usual expert. The quickest way in.',
    fields: { rounds: '5' },
  },
  {
    title: 'When to stop looking',
    blurb: 'No expert at all: can the class find the 37% rule?',
    fields: { asks: '0', rounds: '6' },
  },
  {
    title: 'Second opinions',
    blurb: 'Six asks of a shaky expert, and then the right to ask again.',
    fields: {
      asks: '6',
      accuracy: '0.75',
      'then-asks': '6',
      'then-accuracy': '0.75',
      'then-repeats': '1',
      rounds: '8',
    },
  },
];

/** What the Class page starts with, and what the sample class played. */
export const USUAL_EXERCISE: Fields = { ...EXERCISES[0].fields, exercise: EXERCISES[0].title, own: '1' };
