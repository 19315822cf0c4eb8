import { type Fields, parseRules, SOLVABLE_CANDIDATES } from '../game/rules.ts';
import { solve } from '../solver/solver.ts';
import { answerName, rulesText } from '../words/experts.ts';
import { percent } from '../words/format.ts';
import { table } from './table.ts';

export function solveCommand(fields: Fields): string {
  const rules = parseRules(fields, { range: SOLVABLE_CANDIDATES });
  const solution = solve(rules);
  if (fields.json) return JSON.stringify(solution);

  const { winChance, askFrom, hireFrom, hireAfterAnswerFrom } = solution;
  const lines = [rulesText(rules), `Perfect play wins ${percent(winChance, 2)} of rounds.`, ''];
  if (askFrom?.length && hireAfterAnswerFrom) {
    const answers = rules.expert.ifBest.map((_, answer) => `Hire on "${answerName(rules.expert, answer)}" from`);
    const rows = askFrom.map((from, ask) => [ask + 1, from, ...hireAfterAnswerFrom[ask]]);
    lines.push('At a best so far, by candidate number:', table([['Ask', 'Ask from', ...answers], ...rows]), '');
  } else if (rules.asks > 0) {
    lines.push('With second opinions, the move depends on every answer heard: the Lab page draws the policy.');
  }
  lines.push(`With no asks left, hire a best so far from candidate ${hireFrom} on.`);
  return lines.join('\n');
}
