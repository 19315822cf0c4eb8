import type { JSX } from 'preact';
import type { Row } from '../../classroom/report/grade.ts';
import { nameKey } from '../../game/values.ts';
import { marksWords as t } from '../../words/teacher-words.ts';

/** The name in the link, over what the file says of who handed it in. */
export function HandedInBy({ row: { name, sender } }: { row: Row }): JSX.Element {
  const others = new Set([sender.name, sender.id?.scope ? '' : (sender.id?.value ?? '')]);
  return (
    <>
      <bdi>{name || t('noName')}</bdi>{' '}
      {[...others].map(
        (other) =>
          other &&
          nameKey(other) !== nameKey(name) && (
            <p class="hint">
              <bdi>{other}</bdi>
            </p>
          ),
      )}
    </>
  );
}
