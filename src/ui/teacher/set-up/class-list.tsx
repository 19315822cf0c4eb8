/** The one list of classes, to open, rename or delete. */

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { classWords as t } from '../../../words/teacher-words.ts';
import { Link } from '../../kit/button.tsx';
import { ConfirmButton } from '../../kit/confirm.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import { pageLink } from '../../platform/browser/route.ts';
import { forgetClass, roomOf, settingsOfClass } from '../../platform/storage/classes.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { allClasses, type KnownClass } from '../classes/all-classes.ts';
import { Rename } from '../classes/rename.tsx';

export function ClassList(): JSX.Element {
  const [changes, setChanges] = useState(0);
  const classes = useWork(allClasses, [changes]).latest ?? [];
  const listAgain = (): void => setChanges(changes + 1);
  function row({ id, name, details }: KnownClass): ComponentChildren[] {
    const room = roomOf(id);
    function rename(next: string): void {
      settingsOfClass(id).change({ name: next });
      listAgain();
    }
    return [
      <>
        <Link href={room ? pageLink('teach', { room }) : pageLink('collect', { class: id })}>{name}</Link>{' '}
        <p class="hint">{details}</p>
      </>,
      <div class="row">
        <Rename name={name} onRename={rename} />
        <ConfirmButton
          plain
          label={t('classes.delete')}
          yes={t('classes.deleteYes')}
          onConfirm={() => forgetClass(id).then(listAgain)}
        >
          {t(room ? 'classes.deleteRoom' : 'classes.deleteHandIns', { name, details })}
        </ConfirmButton>
      </div>,
    ];
  }
  return (
    <section class="card stack">
      <div class="title-row">
        <h2>{t('classes.title')}</h2>
        <Link class="button" href={pageLink('collect')}>
          {t('classes.collect')}
        </Link>
      </div>
      {classes.length === 0 ? (
        <p class="hint">{t('classes.none')}</p>
      ) : (
        <LongTable
          label={t('classes.label')}
          columns={[t('classes.class'), t('classes.action')]}
          items={classes}
          row={row}
          atFirst={8}
        />
      )}
    </section>
  );
}
