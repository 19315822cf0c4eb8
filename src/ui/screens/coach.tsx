import type { JSX } from 'preact';
import { rulesKey } from '../../game/rules.ts';
import type { Rules, View } from '../../game/types.ts';
import { solving } from '../../solver/solver.ts';
import { t } from '../../words/round.ts';
import { useWork } from '../compute/use-work.ts';
import { MoveValues } from './move-values.tsx';

export function Coach({ rules, view, name }: { rules: Rules; view: View; name: string }): JSX.Element {
  const solver = useWork(() => solving(rules), [rulesKey(rules)]);
  if (!solver) return <progress aria-label={t('solving')} />;
  return <MoveValues values={solver.valuesAt(view)} position={view} name={name} />;
}
