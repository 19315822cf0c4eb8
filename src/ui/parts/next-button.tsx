import type { JSX } from 'preact';
import type { NextStep } from './actions.tsx';
import { Button } from './button.tsx';

export function NextButton({ label, onClick }: NextStep): JSX.Element {
  return (
    <Button class="green" shortcut="Enter" onClick={onClick}>
      {label}
    </Button>
  );
}
