import type { ComponentProps, JSX } from 'preact';

/** A line that is spoken when it changes. Orca reads a status's paragraphs, and passes over its bare text. */
export function Status({ children, ...props }: ComponentProps<'div'>): JSX.Element {
  return (
    <div role="status" {...props}>
      <p>{children}</p>
    </div>
  );
}
