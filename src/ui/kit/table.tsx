import type { ComponentChildren, JSX } from 'preact';
import './table.css';

interface TableProps {
  label: string;
  columns: string[];
  /** The first cell of each row heads it. */
  rows: ComponentChildren[][];
  class?: string;
}

export function Table({ label, columns, rows, class: kind = '' }: TableProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table too wide for a phone must scroll by keyboard
    <section class={`table ${kind}`} aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([head, ...cells]) => (
            <tr>
              <th scope="row">{head}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
