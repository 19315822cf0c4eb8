import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { CHALLENGE_FIELDS } from '../../game/challenge.ts';
import { FutureLink } from '../../links/link.ts';
import { nearMiss } from '../../links/near-miss.ts';
import { readQuery } from '../../links/query.ts';
import { updateNow } from '../browser/offline.ts';
import { Button, Link } from '../parts/button.tsx';
import { Page, Title } from '../parts/page.tsx';
import { RulesDialog } from './play/tools.tsx';

/** What the address asked for, as far as it can be read. */
function typedFields(): Record<string, string> {
  const pairs = orBadInput(() => readQuery(location.search));
  return pairs instanceof BadInput
    ? {}
    : Object.fromEntries(pairs.map(([name, value = '']) => [nearMiss(name) ?? name, value]));
}

/** Says what is wrong, and offers a way to play on. */
export function ProblemPage({ problem }: { problem: unknown }): JSX.Element {
  const [mending, setMending] = useState(false);
  const known = problem instanceof BadInput;
  return (
    <Page title="Something is wrong" section="">
      <div class="scroll">
        <section class="card lone">
          <Title>{known ? 'This link does not work' : 'This page could not be shown'}</Title>
          <p role="alert">
            {known ? problem.message : 'Check your connection, then reload. The moves that you have made are kept.'}
          </p>
          {problem instanceof FutureLink && <p class="hint">Close any other tabs of the game, then update.</p>}
          <div class="row">
            <Link href="" class="button green">
              Play on
            </Link>
            {known && CHALLENGE_FIELDS.includes(problem.field) && (
              <Button onClick={() => setMending(true)}>Mend the rules</Button>
            )}
            {problem instanceof FutureLink && <Button onClick={updateNow}>Update the page</Button>}
            {!known && <Button onClick={updateNow}>Reload</Button>}
          </div>
        </section>
      </div>
      {mending && <RulesDialog initial={typedFields()} onClose={() => setMending(false)} />}
    </Page>
  );
}
