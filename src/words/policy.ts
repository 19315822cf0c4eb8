/** The optimal policy in words. */
import { mayAskAgain } from '../game/rules.ts';
import type { Rules } from '../game/types.ts';
import type { Band, PolicyRow } from '../solver/policy.ts';
import { answerName } from './experts.ts';
import { bare } from './format.ts';
import { t } from './lab.ts';

export const enoughText = (rules: Rules, answer: number | null): string =>
  answer === null ? t('policy.noneEnough') : t('policy.answer', { answer: answerName(rules.expert, answer) });

function bandText({ from, to, value }: Band, asksLeft: number): string {
  const move = value === 'hire' && asksLeft > 0 ? 'hireUnasked' : value;
  return t(`policy.band.${move}.${from === to ? 'at' : 'from'}`, { from: bare(from), to: bare(to) });
}

export function policyText(rules: Rules, { asksLeft, moves, enough }: PolicyRow): string {
  const bands = moves.map((band) => bandText(band, asksLeft));
  if (!moves.some((band) => band.value === 'ask')) return t('policy.sentence.neverAsk', { bands });
  const steps = enough
    .filter((band) => band.value !== null)
    .map((band) => t('policy.step', { answer: enoughText(rules, band.value), from: bare(band.from) }));
  return t(mayAskAgain(rules) && asksLeft > 1 ? 'policy.sentence.askAgain' : 'policy.sentence.askOnce', {
    bands,
    steps,
  });
}
