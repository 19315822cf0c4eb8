import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Expert } from '../../game/types.ts';
import { answerMark, answerName } from '../../words/experts.ts';
import { capitalized, statedPercent } from '../../words/format.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Table } from '../parts/table.tsx';

export function AnswerChances({ expert }: { expert: Expert }): JSX.Element {
  const rows = expert.ifBest.map((ifBest, answer) => [
    capitalized(answerName(expert, answer)) + (expert.ifBest.length > 2 ? ` (${answerMark(expert, answer)})` : ''),
    statedPercent(ifBest),
    statedPercent(expert.ifNot[answer]),
  ]);
  return (
    <Table
      label="The chance of each answer"
      columns={['Answer', 'About the best of all', 'About anyone else']}
      rows={rows}
    />
  );
}

export function AnswerChancesButton({ expert }: { expert: Expert }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="plain" onClick={() => setOpen(true)}>
        See the expert's answer chances
      </button>
      {open && (
        <Dialog title="How this expert answers" onClose={() => setOpen(false)}>
          <AnswerChances expert={expert} />
        </Dialog>
      )}
    </>
  );
}
