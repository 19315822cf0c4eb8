/** Above a job's round: which job it is, what hangs on it, and the way to see all the jobs. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { lookOf } from '../../../game/characters.ts';
import { firmName, jobText, stakeText, t } from '../../../words/firm.ts';
import { Dialog } from '../../kit/dialog.tsx';
import { Portrait } from '../../kit/portrait.tsx';
import { goodHiresIn, jobSentence, type Staffing, tradeIn } from './staffing.ts';
import { artOf, PropPicture } from './trade-art.tsx';
import './firm-bar.css';

function JobsDialog({ staffing, onClose }: { staffing: Staffing; onClose(): void }): JSX.Element {
  const [{ firm, filled }, trade] = [staffing, tradeIn(staffing)];
  const art = artOf(trade).use(false);
  return (
    <Dialog title={firmName(trade)} onClose={onClose}>
      <ol class="job-list">
        {firm.jobs.map(({ expert }, index) => (
          <li aria-current={index === filled.length ? 'step' : undefined}>
            <PropPicture prop={art?.props[index]} />
            <span>{jobSentence(staffing, index + 1, filled[index])}</span>
            {!filled[index] && firm.purse > 0 && <Portrait who={lookOf(expert)} />}
          </li>
        ))}
      </ol>
      <p>{t('stars', { made: goodHiresIn(staffing), needed: firm.goodHires })}</p>
    </Dialog>
  );
}

export function FirmBar({ staffing }: { staffing: Staffing }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [{ firm, filled }, trade, made] = [staffing, tradeIn(staffing), goodHiresIn(staffing)];
  const job = filled.length + 1;
  // The round goes on without the picture, if that fails to arrive.
  const art = artOf(trade).use(false);
  useEffect(() => void artOf(trade).preload(), []);
  return (
    <>
      <PropPicture prop={art?.props[job - 1]} />
      <p>
        <b>{t('wanted', { job: jobText(trade, job, 'title') })}</b>
        <span class="firm-name">{firmName(trade)}</span>
        <small>{stakeText({ ...firm, job, needed: firm.goodHires - made })}</small>
      </p>
      <button type="button" class="jobs-button" onClick={() => setOpen(true)}>
        <span aria-hidden="true">{'★'.repeat(made).padEnd(firm.goodHires, '☆')}</span>
        <u>{t('jobs')}</u>
      </button>
      {isOpen && <JobsDialog staffing={staffing} onClose={() => setOpen(false)} />}
    </>
  );
}
