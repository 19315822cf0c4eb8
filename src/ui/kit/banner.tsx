import type { JSX } from 'preact';
import './toast.css';

/** It floats over the page, so that the buttons stay where they were. */
export function Banner({ text }: { text: string }): JSX.Element {
  return (
    <div class="toast" role="alert">
      {text && <span>{text}</span>}
    </div>
  );
}
