import { frameLimit, isFramed } from './frame.ts';

/** Prints the page, or offers it in its own tab if a frame forbids that. */
export function printPage(): void {
  let began = false;
  const note = (): void => {
    began = true;
  };
  addEventListener('beforeprint', note);
  print();
  removeEventListener('beforeprint', note);
  if (!began && isFramed()) frameLimit.value = { kind: 'print' };
}
