import type { Expert, Rules } from './types.ts';

/** The two answers of a yes/no expert. */
export const [YES, NO] = [0, 1];

/** Rounded, so that accuracy 0.85 and the lists 0.85,0.15 are one expert. */
const complement = (chance: number): number => Number((1 - chance).toFixed(15));

export function yesNoExpert(accuracy: number): Expert {
  return { ifBest: [accuracy, complement(accuracy)], ifNot: [complement(accuracy), accuracy] };
}

export const strangerOf = (accuracies: number[]): Expert => ({
  ...yesNoExpert(accuracies.reduce((sum, accuracy) => sum + accuracy) / accuracies.length),
  stranger: accuracies,
});

/** Whether the player knows the expert's chances. If not, each answer also says something about the expert. */
export const isKnown = (expert: Expert): boolean => expert.stranger === undefined;

/** Whether an ask about someone who cannot win is of any use. It is if it tests an expert who is not known. */
export const allowsTests = ({ expert, asks }: Rules): boolean => !isKnown(expert) && asks > 0;

export const mayAskAgain = (rules: Rules): boolean => rules.repeats;

const sameList = (a: number[], b: number[]): boolean => a.length === b.length && a.every((x, i) => x === b[i]);

export const sameExpert = (a: Expert, b: Expert): boolean =>
  sameList(a.ifBest, b.ifBest) && sameList(a.ifNot, b.ifNot) && sameList(a.stranger ?? [], b.stranger ?? []);

/** The accuracy of a plain yes/no expert, or null for any other. */
export function accuracyOf(expert: Expert): number | null {
  return sameExpert(expert, yesNoExpert(expert.ifBest[0])) ? expert.ifBest[0] : null;
}

export const tellsNothing = (expert: Expert): boolean => sameList(expert.ifBest, expert.ifNot);

/** 1 for an answer that speaks for the candidate, −1 against, 0 for neither. A liar's yes is −1. */
export const leaning = (expert: Expert, answer: number): number =>
  Math.sign(expert.ifBest[answer] - expert.ifNot[answer]);

/** Whether the answer's words praise the candidate, whatever they are worth from this expert. */
export const soundsLikeYes = (expert: Expert, answer: number): boolean => answer < expert.ifBest.length / 2;
