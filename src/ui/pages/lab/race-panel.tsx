import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Rules } from '../../../game/types.ts';
import { withCommas } from '../../../game/values.ts';
import { intervalOf } from '../../../solver/interval.ts';
import type { Runner } from '../../../solver/race.ts';
import { percent } from '../../../words/format.ts';
import { frameLimit } from '../../browser/frame.ts';
import type { Bar } from '../../charts/bars.tsx';
import { LinesChart } from '../../charts/lines.tsx';
import { Button } from '../../parts/button.tsx';
import { Slider } from '../../parts/field.tsx';
import { Table } from '../../parts/table.tsx';
import type { RaceOrder, Standing } from './race-worker.ts';

export type Entrant = Bar & { runner: Runner };

interface RacePanelProps {
  rules: Rules;
  seed: string;
  rounds: number;
  onRounds(rounds: number): void;
  entrants: Entrant[];
}

const REDRAW_TIME = 120;

function Standings({ entrants, standings }: { entrants: Entrant[]; standings: Standing[] }): JSX.Element {
  const last = standings[standings.length - 1];
  return (
    <>
      <LinesChart
        title="Win rate as the race goes on"
        note="Bands are 95% intervals. Dashed lines are the exact values."
        x="Rounds"
        y="Win rate"
        logarithmic
        series={entrants.map(({ label, color, chance }, index) => ({
          label,
          color,
          bold: index === 0,
          level: chance,
          points: standings.map(({ rounds, wins }) => {
            const { rate, low, high } = intervalOf(wins[index], rounds);
            return { x: rounds, y: rate, low, high };
          }),
        }))}
      />
      <Table
        label="Race results"
        columns={['Strategy', 'Won', '95% interval', 'Exact']}
        rows={entrants.map(({ label, chance }, index) => {
          const { rate, low, high } = intervalOf(last.wins[index], last.rounds);
          return [label, percent(rate, 2), `${percent(low, 2)} to ${percent(high, 2)}`, percent(chance, 2)];
        })}
      />
    </>
  );
}

/** The race runs in a worker. Give this a new key when the entrants change, since its results are then stale. */
export function RacePanel({ rules, seed, rounds, onRounds, entrants }: RacePanelProps): JSX.Element {
  const [running, setRunning] = useState(false);
  const [failed, setFailed] = useState(false);
  const [standings, setStandings] = useState<Standing[]>([]);
  useEffect(() => {
    if (!running) return undefined;
    const heard: Standing[] = [];
    const redraw = (): void => setStandings([...heard]);
    const timer = setInterval(redraw, REDRAW_TIME);
    const worker = new Worker(new URL('./race-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Standing>) => {
      heard.push(data);
      if (data.rounds === rounds) setRunning(false);
    };
    worker.onerror = () => {
      setFailed(true);
      setRunning(false);
    };
    worker.postMessage({ rules, seed, rounds, runners: entrants.map(({ runner }) => runner) } satisfies RaceOrder);
    setFailed(false);
    return () => {
      worker.terminate();
      clearInterval(timer);
      redraw();
    };
  }, [running, rounds]);
  const toggle = (): void => {
    // A frame without allow-same-origin has no origin, and so may start no worker of ours.
    if (origin === 'null') frameLimit.set({ kind: 'race' });
    else setRunning(!running);
  };
  const played = standings.at(-1)?.rounds ?? 0;

  return (
    <section class="card stack">
      <h2>Race them</h2>
      <p>
        All four play the same rounds, dealt from the seed “<span translate={false}>{seed}</span>”.
      </p>
      <div class="race-controls">
        <Slider
          label="Rounds"
          reading={withCommas(rounds)}
          min={2}
          max={6}
          value={Math.round(Math.log10(rounds))}
          onInput={(power) => onRounds(10 ** power)}
        />
        <Button class={running ? 'rust' : 'green'} onClick={toggle}>
          {running ? 'Stop' : 'Start the race'}
        </Button>
      </div>
      {failed && <p class="problem">The race could not start. Check your connection, and reload.</p>}
      {(running || played > 0) && (
        <label>
          {withCommas(played)} rounds played <progress max={rounds} value={played} />
        </label>
      )}
      {played > 0 && <Standings entrants={entrants} standings={standings} />}
    </section>
  );
}
