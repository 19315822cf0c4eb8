import type { Rules } from './types.ts';

/**
 * Whether the quicker methods may serve these rules: the paper's table, strategies made of thresholds, the curves
 * for second opinions, and a stranger's single row. They know of only candidates, asks, the expert and repeats.
 * If any other rule is set, the induction is used.
 */
export function allowsFastPaths({ candidates, asks, expert, repeats, ...others }: Rules): boolean {
  return Object.values(others).every((value) => value === undefined);
}
