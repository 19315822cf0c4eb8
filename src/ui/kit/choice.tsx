/** Choosing one of a few things that are all in view. */
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import './choice.css';

interface ChoicesProps<Option extends string> {
  legend: string;
  /** A heading above the cards says the same already. */
  hidesLegend?: boolean;
  class?: string;
  options: readonly Option[];
  chosen: string | null | undefined;
  onChoose(option: Option): void;
  cardOf(option: Option): { title: string; blurb: string; picture?: JSX.Element };
}

/** Radio buttons as cards. */
export function Choices<Option extends string>(props: ChoicesProps<Option>): JSX.Element {
  const { legend, hidesLegend, class: kind = '', options, chosen, onChoose, cardOf } = props;
  const group = useId();
  return (
    <fieldset class={`choices ${kind}`}>
      <legend class={hidesLegend ? 'unseen' : ''}>{legend}</legend>
      {options.map((option) => {
        const { title, blurb, picture } = cardOf(option);
        return (
          <label class="choice" key={option}>
            <input type="radio" name={group} checked={option === chosen} onChange={() => onChoose(option)} />
            {picture}
            <span>
              <b>{title}</b> <small>{blurb}</small>
            </span>
          </label>
        );
      })}
    </fieldset>
  );
}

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
