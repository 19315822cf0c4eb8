/** The two ends of a class exercise: giving a name, and handing in. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { parseName } from '../../../game/values.ts';
import { challengeLink, resultLink } from '../../../links/link.ts';
import { challengeTitle, scheduleText } from '../../../words/challenge.ts';
import { fullAddress } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Copier, Selectable } from '../../parts/copy.tsx';
import { Field, Form } from '../../parts/field.tsx';
import { Title } from '../../parts/page.tsx';
import type { Pin } from './use-attempt.ts';

export function StudentName({ challenge, onName }: { challenge: Challenge; onName(name: string): void }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<string>();
  const start = (): void => {
    const name = orBadInput(() => parseName(typed));
    if (name instanceof BadInput) setProblem(name.message);
    else onName(name);
  };
  return (
    <div class="scroll">
      <Form class="card lone" onSubmit={start}>
        <Title>{challengeTitle(challenge)}</Title>
        <p>Try to hire the very best candidate in each round. At the end you get a link to hand in.</p>
        <p class="hint">{scheduleText(challenge)}.</p>
        <Field label="Your name or student ID" name="name" value={typed} onInput={setTyped} problem={problem} />
        <Button class="green">Start</Button>
      </Form>
    </div>
  );
}

export function HandIn({ game }: { game: Game }): JSX.Element {
  const link = fullAddress(resultLink(game));
  return (
    <section class="card stack highlight">
      <h2>Hand in, {game.name}</h2>
      <p>Paste this link into the form, course page or chat that your class uses.</p>
      <Selectable label="Your result link" text={link} />
      <div class="row">
        <Copier text={link}>
          {(copy) => (
            <Button class="green" onClick={copy}>
              Copy my result link
            </Button>
          )}
        </Copier>
      </div>
      <p class="hint">
        To find it later, open the exercise again on this device, or look under History.{' '}
        <Link href={challengeLink(game.challenge)} state={{ startedAt: 0 } satisfies Pin}>
          Someone else's turn?
        </Link>
      </p>
    </section>
  );
}
