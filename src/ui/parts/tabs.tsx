import type { JSX } from 'preact';

interface TabsProps<Tab> {
  tabs: readonly Tab[];
  labelOf(tab: Tab): string;
  chosen: Tab;
  onChoose(tab: NoInfer<Tab>): void;
}

/** Buttons that choose which part of a page shows. */
export function Tabs<Tab extends string>({ tabs, labelOf, chosen, onChoose }: TabsProps<Tab>): JSX.Element {
  return (
    <div class="tabs">
      {tabs.map((tab) => (
        <button key={tab} type="button" aria-pressed={tab === chosen} onClick={() => onChoose(tab)}>
          {labelOf(tab)}
        </button>
      ))}
    </div>
  );
}
