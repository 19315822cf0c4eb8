/** The optimal policy in words. */
import { mayAskAgain } from '../game/expert.ts';
import type { Rules } from '../game/types.ts';
import type { Band, PolicyRow } from '../solver/policy.ts';
import { answerName } from './experts.ts';
import { plainNumber } from './format.ts';
import { labWords as t } from './practice-words.ts';

export const enoughText = (rules: Rules, answer: number | null): string =>
  answer === null ? t('policy.noneEnough') : t('policy.answer', { answer: answerName(rules.expert, answer) });

function bandText({ from, to, value }: Band, asksLeft: number): string {
  const move = value === 'hire' && asksLeft > 0 ? 'hireUnasked' : value;
  return t(`policy.band.${move}.${from === to ? 'at' : 'from'}`, { from: plainNumber(from), to: plainNumber(to) });
}

export function policyText(rules: Rules, { asksLeft, moves, enough }: PolicyRow): string {
  const bands = moves.map((band) => bandText(band, asksLeft));
  if (!moves.some((band) => band.value === 'ask')) return t('policy.sentence.neverAsk', { bands });
  const steps = enough
    .filter((band) => band.value !== null)
    .map((band) => t('policy.step', { answer: enoughText(rules, band.value), from: plainNumber(band.from) }));
  return t(mayAskAgain(rules) && asksLeft > 1 ? 'policy.sentence.askAgain' : 'policy.sentence.askOnce', {
    bands,
    steps,
  });
}
