import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Problem } from './field.tsx';
import '../styles/fields.css';

export type Option = [value: string, text: string];

interface SelectProps {
  label: string;
  value: string;
  options: Option[];
  onChange(value: string): void;
  problem?: string;
}

export function Select({ label, value, options, onChange, problem }: SelectProps): JSX.Element {
  const id = useId();
  return (
    <div class={problem ? 'field wrong' : 'field'}>
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([each, text]) => (
          <option value={each}>{text}</option>
        ))}
      </select>
      <Problem text={problem} />
    </div>
  );
}
