import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../words/reason.ts';
import { Portrait } from '../../kit/portrait.tsx';
import './solver-says.css';

export function SolverSays({ isPleased, children }: { isPleased?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class="solver-says">
      <Portrait who="solver" mood={isPleased ? 'delighted' : 'speaking'} />
      <p>
        <b class="speaker">{t('sol.name')}</b> {children}
      </p>
    </div>
  );
}
