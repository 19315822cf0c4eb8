/** The controls of a form. */
import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { useId } from 'preact/hooks';
import './field.css';
import { Button } from './button.tsx';

interface FieldProps {
  label: string;
  name: string;
  value: string;
  onInput(value: string): void;
  /** The message to show under it, if its value is wrong. */
  problem?: string;
  mode?: 'numeric' | 'decimal' | 'text';
  class?: string;
}

/** Always a text field, so that whatever is typed reaches the one parser and gets its message. */
export function Field({ label, name, value, onInput, problem, mode, class: kind = '' }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class={`field ${kind} ${problem ? 'wrong' : ''}`}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        dir="auto"
        name={name}
        value={value}
        inputMode={mode}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem && `${id}-problem`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      {problem && (
        <p id={`${id}-problem`} class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

interface CheckProps {
  children: ComponentChildren;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Check({ children, checked, onChange }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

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

interface SliderProps {
  label: string;
  /** The value in words. */
  reading: string;
  value: number;
  min: number;
  max: number;
  onInput(value: number): void;
}

export function Slider({ label, reading, onInput, ...range }: SliderProps): JSX.Element {
  return (
    <label class="slider">
      <span>
        {label} <b aria-hidden="true">{reading}</b>
      </span>
      <input
        type="range"
        aria-valuetext={reading}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
        {...range}
      />
    </label>
  );
}

interface FileButtonProps {
  label: string;
  takes?: 'file' | 'files' | 'folder';
  onFiles(files: File[]): void;
}

export function FileButton({ label, takes = 'file', onFiles }: FileButtonProps): JSX.Element {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    onFiles([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  if (takes === 'folder') {
    // Its input is made when wanted, which leaves the page one input for whatever fills in forms to find.
    const choose = (): void =>
      Object.assign(document.createElement('input'), {
        type: 'file',
        webkitdirectory: true,
        onchange: onChange,
      }).click();
    return <Button onClick={choose}>{label}</Button>;
  }
  return (
    <label class="button file-button">
      {label}
      <input type="file" multiple={takes === 'files'} onChange={onChange} />
    </label>
  );
}

export function Form({
  children,
  onSubmit,
  class: kind = 'stack',
}: {
  children: ComponentChildren;
  onSubmit(): void;
  class?: string;
}): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  // A frame without allow-forms never submits, but its button is still clicked, by Enter in a field too.
  const submitOnClick = (event: TargetedMouseEvent<HTMLFormElement>): void => {
    if (!(event.target as Element).closest('[type=submit]:enabled')) return;
    event.preventDefault();
    if (event.currentTarget.reportValidity()) onSubmit();
  };
  return (
    <form class={kind} onSubmit={submit} onClickCapture={submitOnClick}>
      {children}
    </form>
  );
}

/** What went wrong with a form as a whole, if anything did. */
export function Problem({ text }: { text?: string }): JSX.Element | null {
  return text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;
}
