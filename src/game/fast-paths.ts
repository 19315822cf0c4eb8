import type { Rules } from './types.ts';

/**
 * Whether the quicker methods may serve these rules: the paper's table, strategies made of thresholds, and the curves
 * for second opinions. They know of only the four rules that are named here. With any other, the induction is used.
 */
export function allowsFastPaths({ candidates, asks, expert, repeats, ...others }: Rules): boolean {
  return Object.values(others).every((value) => value === undefined);
}
