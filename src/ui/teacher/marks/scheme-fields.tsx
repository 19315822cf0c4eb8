import type { JSX } from 'preact';
import { BASES, type USUAL_BASIS } from '../../../classroom/report/marks.ts';
import { marksWords as t } from '../../../words/teacher-words.ts';
import { Choices } from '../../kit/choice.tsx';
import { Field } from '../../kit/field.tsx';

/** Without `outOf`, the course system sets full marks. */
type Typed = typeof USUAL_BASIS & { outOf?: string };

export function SchemeFields<T extends Typed>({
  typed,
  onChange,
}: {
  typed: T;
  onChange(typed: T): void;
}): JSX.Element {
  const field = (name: string, part: 'outOf' | 'noneAt'): JSX.Element => (
    <Field
      label={t(`scheme.${part}`)}
      name={name}
      mode={part === 'outOf' ? 'decimal' : 'numeric'}
      value={typed[part] ?? ''}
      onInput={(text) => onChange({ ...typed, [part]: text })}
    />
  );
  return (
    <>
      <Choices
        legend={t('scheme.legend')}
        options={BASES}
        chosen={typed.by}
        onChoose={(by) => onChange({ ...typed, by })}
        cardOf={(by) => ({ title: t(`scheme.${by}.name`), blurb: t(`scheme.${by}.blurb`) })}
      />
      {(typed.outOf !== undefined || typed.by === 'cost') && (
        <div class="fields">
          {typed.outOf !== undefined && field('out-of', 'outOf')}
          {typed.by === 'cost' && field('none-at', 'noneAt')}
        </div>
      )}
    </>
  );
}
