import type { JSX } from 'preact';

/** Buttons that choose which part of a page shows. */
export function Tabs<Name extends string>({
  names,
  chosen,
  onChoose,
}: {
  names: readonly Name[];
  chosen: Name;
  onChoose(name: NoInfer<Name>): void;
}): JSX.Element {
  return (
    <div class="tabs">
      {names.map((name) => (
        <button key={name} type="button" aria-pressed={name === chosen} onClick={() => onChoose(name)}>
          {name}
        </button>
      ))}
    </div>
  );
}
