import type { JSX } from 'preact';
import type { Rules } from '../../../game/types.ts';
import { rulesWords as t } from '../../../words/dialog-words.ts';
import { answerMark, answerName } from '../../../words/experts.ts';
import { capitalized, statedPercent } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { Dialog } from '../../kit/dialog.tsx';
import { Table } from '../../kit/table.tsx';

export function AnswerChances({ rules }: { rules: Rules }): JSX.Element {
  const { expert } = rules;
  const nameOf = (answer: number): string => {
    const name = capitalized(answerName(expert, answer));
    return expert.ifBest.length > 2
      ? t('answerChances.withMark', { answer: name, mark: answerMark(expert, answer) })
      : name;
  };
  return (
    <Table
      label={t('answerChances.label')}
      columns={[t('answerChances.answer'), t('answerChances.ifBest', aboutGoal(rules)), t('answerChances.ifNot')]}
      rows={expert.ifBest.map((ifBest, answer) => [
        nameOf(answer),
        statedPercent(ifBest),
        statedPercent(expert.ifNot[answer]),
      ])}
    />
  );
}

export function AnswerChancesDialog({ rules, onClose }: { rules: Rules; onClose(): void }): JSX.Element {
  return (
    <Dialog title={t('answerChances.title')} onClose={onClose}>
      <AnswerChances rules={rules} />
    </Dialog>
  );
}
