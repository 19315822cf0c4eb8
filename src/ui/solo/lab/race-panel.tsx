import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Rules } from '../../../game/types.ts';
import { intervalOf, type RaceReport, type Runner } from '../../../solver/race.ts';
import { percent } from '../../../words/figures.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { number } from '../../../words/say.ts';
import { Button } from '../../kit/button.tsx';
import type { ChanceBar } from '../../kit/charts/bars.tsx';
import { LinesChart } from '../../kit/charts/lines.tsx';
import { Slider } from '../../kit/field.tsx';
import { Table } from '../../kit/table.tsx';
import { rich } from '../../kit/text.tsx';
import { IS_ONE_FILE } from '../../platform/browser/built-in.ts';
import { frameLimit } from '../../platform/browser/frame.ts';
import { startJob } from '../../platform/work/start-job.ts';

export type Racer = ChanceBar & { runner: Runner };

interface RacePanelProps {
  rules: Rules;
  seed: string;
  rounds: number;
  onRounds(rounds: number): void;
  entrants: Racer[];
  startsAtOnce: boolean;
}

const REDRAW_TIME = 120;

function RaceResults({ entrants, reports }: { entrants: Racer[]; reports: RaceReport[] }): JSX.Element {
  const last = reports[reports.length - 1];
  return (
    <>
      <LinesChart
        title={t('race.chart')}
        note={t('race.note')}
        x={() => t('race.rounds')}
        y={() => t('race.rate')}
        logarithmic
        series={entrants.map(({ label, color, chance }, index) => ({
          label,
          color,
          bold: index === 0,
          level: chance,
          points: reports.map(({ rounds, wins }) => {
            const { rate, low, high } = intervalOf(wins[index], rounds);
            return { x: rounds, y: rate, low, high };
          }),
        }))}
      />
      <Table
        label={t('race.results')}
        columns={[t('race.column.strategy'), t('race.column.won'), t('race.column.interval'), t('race.column.exact')]}
        rows={entrants.map(({ label, chance }, index) => {
          const { rate, low, high } = intervalOf(last.wins[index], last.rounds);
          return [
            label,
            percent(rate, 2),
            t('race.interval', { low: percent(low, 2), high: percent(high, 2) }),
            percent(chance, 2),
          ];
        })}
      />
    </>
  );
}

/** The race runs in a worker. Give this a new key when the entrants change, since its results are then stale. */
export function RacePanel({ rules, seed, rounds, onRounds, entrants, startsAtOnce }: RacePanelProps): JSX.Element {
  const [running, setRunning] = useState(false);
  const [failed, setFailed] = useState(false);
  const [reports, setReports] = useState<RaceReport[]>([]);
  useEffect(() => {
    if (!running) return undefined;
    const heard: RaceReport[] = [];
    const redraw = (): void => setReports([...heard]);
    const timer = setInterval(redraw, REDRAW_TIME);
    function onReport(report: RaceReport): void {
      heard.push(report);
      if (report.rounds === rounds) setRunning(false);
    }
    function onFailure(): void {
      setFailed(true);
      setRunning(false);
    }
    const stop = startJob(
      'raceReports',
      [rules, seed, entrants.map(({ runner }) => runner), rounds],
      onReport,
      onFailure,
    );
    setFailed(false);
    return () => {
      stop();
      clearInterval(timer);
      redraw();
    };
  }, [running, rounds]);
  const toggle = (): void => {
    // A frame without allow-same-origin has no origin, and so may start no worker from a file of ours.
    if (origin === 'null' && !IS_ONE_FILE) frameLimit.value = { kind: 'race' };
    else setRunning(!running);
  };
  const played = reports.at(-1)?.rounds ?? 0;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    if (startsAtOnce) toggle();
  }, []);
  useEffect(() => {
    if (startsAtOnce) panel.current?.scrollIntoView();
  }, [played > 0]);

  return (
    <section class="card stack" ref={panel}>
      <h2>{t('race.title')}</h2>
      <p>{rich(t.marked('race.lead', { seed }), { seed: (text) => <span translate={false}>{text}</span> })}</p>
      <div class="race-controls">
        <Slider
          label={t('race.rounds')}
          reading={number(rounds)}
          min={2}
          max={6}
          value={Math.round(Math.log10(rounds))}
          onInput={(power) => onRounds(10 ** power)}
        />
        <Button class={running ? 'rust' : 'green'} onClick={toggle}>
          {running ? t('race.stop') : t('race.start')}
        </Button>
      </div>
      {failed && <p class="problem">{t('race.failed')}</p>}
      {(running || played > 0) && (
        <label>
          {t('race.played', { count: played })} <progress max={rounds} value={played} />
        </label>
      )}
      {played > 0 && <RaceResults entrants={entrants} reports={reports} />}
    </section>
  );
}
