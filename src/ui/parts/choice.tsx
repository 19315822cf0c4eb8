import type { JSX } from 'preact';
import '../styles/forms.css';

interface ChoiceProps {
  group: string;
  title: string;
  blurb: string;
  picture?: JSX.Element;
  chosen: boolean;
  onChoose(): void;
}

/** A radio button as a card. */
export function Choice({ group, title, blurb, picture, chosen, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label class="choice">
      <input type="radio" name={group} checked={chosen} onChange={onChoose} />
      {picture}
      <span>
        <b>{title}</b> <small>{blurb}</small>
      </span>
    </label>
  );
}
