import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withCommas } from '../../game/values.ts';
import { Table } from './table.tsx';

interface LongTableProps<T> {
  label: string;
  columns: string[];
  items: T[];
  row(item: T, index: number): ComponentChildren[];
  atFirst?: number;
}

/** A table that shows its first rows, and more on request: thousands at once would freeze the page. */
export function LongTable<T>({ label, columns, items, row, atFirst = 40 }: LongTableProps<T>): JSX.Element {
  const [count, setCount] = useState(atFirst);
  return (
    <>
      <Table label={label} columns={columns} rows={items.slice(0, count).map(row)} />
      {items.length > count && (
        <p>
          Showing {withCommas(count)} of {withCommas(items.length)}.{' '}
          <button type="button" class="plain" onClick={() => setCount(count + 300)}>
            Show more
          </button>
        </p>
      )}
    </>
  );
}
