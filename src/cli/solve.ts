import { isKnown } from '../game/expert.ts';
import { isForBest } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import { type RulesOptions, type Solution, solve } from '../index.ts';
import { rulesToSolve } from '../library/solve.ts';
import { answerName } from '../words/experts.ts';
import { percent } from '../words/figures.ts';
import { plainNumber } from '../words/format.ts';
import { rulesText } from '../words/rules-text.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { table } from './table.ts';

function askLines(
  { asks, expert, repeats }: Rules,
  { askFrom, hireAfterAnswerFrom }: Solution<number | null>,
): string[] {
  if (asks === 0) return [];
  if (!askFrom || !hireAfterAnswerFrom)
    return [t(!isKnown(expert) ? 'solve.byRecord' : repeats ? 'solve.noThresholds' : 'solve.noAskFrom')];
  const answers = expert.ifBest.map((_, answer) => t('solve.hireOn', { answer: answerName(expert, answer) }));
  const rows = askFrom.map((from, ask) => [ask + 1, from, ...hireAfterAnswerFrom[ask]]);
  return [t('solve.table'), table([[t('solve.ask'), t('solve.askFrom'), ...answers], ...rows]), ''];
}

export function solveCommand({ json, ...options }: RulesOptions & { json?: boolean }): string {
  const solution = solve(options);
  if (json) return JSON.stringify(solution);
  const rules = rulesToSolve(options);
  return [
    rulesText(rules),
    t('solve.winChance', { chance: percent(solution.winChance, 2) }),
    '',
    ...(isForBest(rules) ? [] : [t('solve.byRank')]),
    ...(solution.hireFrom === null
      ? []
      : [...askLines(rules, solution), t('solve.hireFrom', { candidate: plainNumber(solution.hireFrom) })]),
  ].join('\n');
}
