import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { partsWords as t } from '../../words/dialog-words.ts';
import { PlainButton } from './button.tsx';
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
          {t('longTable.showing', { shown: count, all: items.length })}{' '}
          <PlainButton onClick={() => setCount(count + 300)}>{t('longTable.more')}</PlainButton>
        </p>
      )}
    </>
  );
}
