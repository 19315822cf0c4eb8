/** The optimal policy in words. */
import type { Move, Rules } from '../game/types.ts';
import type { Band, PolicyRow } from '../solver/policy.ts';
import { answerName } from './experts.ts';
import { listed } from './format.ts';

const spanText = ({ from, to }: Band<unknown>): string =>
  from === to ? `at candidate ${from}` : `from candidate ${from} to ${to}`;

export function enoughText(rules: Rules, answer: number | null): string {
  return answer === null ? 'None is enough' : `“${answerName(rules.expert, answer)}”`;
}

export function policyText(rules: Rules, { asksLeft, moves, enough }: PolicyRow): string {
  const verbs: Record<Move, string> = { pass: 'pass', ask: 'ask', hire: asksLeft > 0 ? 'hire without asking' : 'hire' };
  const atLeader = listed(moves.map((band) => `${verbs[band.value]} ${spanText(band)}`));
  if (!moves.some((band) => band.value === 'ask')) return `${atLeader}.`;
  const steps = enough
    .filter((band) => band.value !== null)
    .map((band) => `${enoughText(rules, band.value)} from ${band.from}`);
  const otherwise = rules.repeats && asksLeft > 1 ? 'pass or ask again' : 'pass';
  return `${atLeader}. Once you have asked, hire on ${listed(steps)}; otherwise ${otherwise}.`;
}
