/** The classes saved in this browser, to reopen, compare or delete. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { momentText } from '../../../words/format.ts';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { go, pageLink } from '../../browser/route.ts';
import { useTask } from '../../compute/use-task.ts';
import { Link } from '../../parts/button.tsx';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { Check } from '../../parts/field.tsx';
import { LongTable } from '../../parts/long-table.tsx';
import { decisionsFor, forgetClass } from '../../storage/classes.ts';
import { type SavedClass, savedClasses } from '../../storage/sources.ts';

interface ClassListProps {
  /** The class that is open. It is listed once it has a file. */
  open: { id: string; title: string; files: number; compared: string };
  onCompare(classId: string): void;
}

export function ClassList({ open, onCompare }: ClassListProps): JSX.Element | null {
  const [deletions, setDeletions] = useState(0);
  const classes = useTask(savedClasses, [open.files, deletions]).result ?? [];
  if (classes.length === 0) return null;
  const erase = async (id: string): Promise<void> => {
    await forgetClass(id);
    if (id === open.id) go(pageLink('collect'));
    else setDeletions(deletions + 1);
  };
  const row = (saved: SavedClass): ComponentChildren[] => {
    const { id, files } = saved;
    const title = (id === open.id ? open.title : decisionsFor(id).get().title) || t('classes.untitled');
    return [
      <>
        {id === open.id ? <bdi>{title}</bdi> : <Link href={pageLink('collect', { class: id })}>{title}</Link>}{' '}
        {id === open.id && <span class="tag">{t('classes.open')}</span>}
        <p class="hint">{t('classes.details', { date: momentText(saved.begunAt), count: files })}</p>
      </>,
      <div class="row">
        {id !== open.id && open.files > 0 && (
          <Check checked={open.compared === id} onChange={(on) => onCompare(on ? id : '')}>
            {t('classes.compare')}
          </Check>
        )}
        <ConfirmButton plain label={t('classes.delete')} yes={t('classes.deleteYes')} onConfirm={() => erase(id)}>
          {t('classes.deleteWarning', { title, date: momentText(saved.begunAt) })}
        </ConfirmButton>
      </div>,
    ];
  };
  return (
    <section class="card stack">
      <div class="title-row">
        <h2>{t('classes.title')}</h2>
        {open.files > 0 && (
          <Link class="button" href={pageLink('collect')}>
            {t('classes.new')}
          </Link>
        )}
      </div>
      <LongTable
        label={t('classes.label')}
        columns={[t('classes.class'), t('action')]}
        items={classes}
        row={row}
        atFirst={8}
      />
    </section>
  );
}
