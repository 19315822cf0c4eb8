import type { JSX } from 'preact';
import type { Expert } from '../../game/types.ts';
import { answerMark, answerName } from '../../words/experts.ts';
import { capitalized, statedPercent } from '../../words/format.ts';
import { t } from '../../words/round.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Table } from '../parts/table.tsx';

export function AnswerChances({ expert }: { expert: Expert }): JSX.Element {
  const nameOf = (answer: number): string => {
    const name = capitalized(answerName(expert, answer));
    return expert.ifBest.length > 2
      ? t('answerChances.withMark', { answer: name, mark: answerMark(expert, answer) })
      : name;
  };
  return (
    <Table
      label={t('answerChances.label')}
      columns={[t('answerChances.answer'), t('answerChances.ifBest'), t('answerChances.ifNot')]}
      rows={expert.ifBest.map((ifBest, answer) => [
        nameOf(answer),
        statedPercent(ifBest),
        statedPercent(expert.ifNot[answer]),
      ])}
    />
  );
}

export function AnswerChancesDialog({ expert, onClose }: { expert: Expert; onClose(): void }): JSX.Element {
  return (
    <Dialog title={t('answerChances.title')} onClose={onClose}>
      <AnswerChances expert={expert} />
    </Dialog>
  );
}
