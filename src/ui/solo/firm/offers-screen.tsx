/** Between two years: the year's one new idea, and two firms to choose from. */

import type { JSX } from 'preact';
import { lookOf } from '../../../game/characters.ts';
import { firmOf } from '../../../game/firm.ts';
import type { Firm } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { ideaOf, type Offer, offersFor } from '../../../practice/offers.ts';
import type { Trade } from '../../../practice/trades.ts';
import { YEARS, type Year } from '../../../practice/year.ts';
import { adviserMark, firmName, goalMark, t } from '../../../words/firm.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { joinSentences } from '../../../words/say.ts';
import { jobSentence } from '../../game/firm/staffing.ts';
import { artOf, PropPicture } from '../../game/firm/trade-art.tsx';
import { useStrayTap } from '../../kit/actions.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { Portrait } from '../../kit/portrait.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { go } from '../../platform/browser/route.ts';
import { useWork } from '../../platform/work/use-work.ts';
import './offers-screen.css';

const take = ({ challenge }: Offer): void => go(challengeLink(challenge));

function OfferCard({ offer, shortcut }: { offer: Offer; shortcut: string }): JSX.Element {
  const { challenge, trade } = offer;
  const [firm, art] = [firmOf(challenge) as Firm, artOf(trade).use()];
  const jobs = firm.jobs.map((_, index) => jobSentence({ firm, faces: challenge.seed }, index + 1));
  return (
    <button
      type="button"
      class="card offer"
      style={{ '--front': art?.front }}
      aria-keyshortcuts={shortcut}
      onClick={() => take(offer)}
    >
      <b class="offer-name">{firmName(trade)}</b>
      <span class="unseen">{joinSentences([scheduleSentence(challenge), ...jobs])}</span>
      <span class="offer-jobs" aria-hidden="true">
        {firm.jobs.map((job, index) => (
          <span>
            <PropPicture prop={art?.props[index]} />
            <b>{goalMark(job)}</b>
            <Portrait who={lookOf(job.expert)} />
            <small>{adviserMark(job.expert)}</small>
          </span>
        ))}
      </span>
      <span class="offer-terms" aria-hidden="true">
        <b>★ {t('run.needs', { needed: firm.goodHires, jobs: firm.jobs.length })}</b>
        <span>
          {Array.from({ length: firm.purse }, () => (
            <i />
          ))}
        </span>
      </span>
    </button>
  );
}

function Opened({ trade }: { trade: Trade }): JSX.Element {
  return <PropPicture prop={artOf(trade).use()?.props[0]} />;
}

/** `opened` are the run's firms so far. */
export function OffersScreen({ opened, ...year }: Year & { opened: Trade[] }): JSX.Element {
  const offers = useWork(() => offersFor(year), []).result;
  const title = t('run.pick', { year: year.year });
  useKeys({ 1: offers && (() => take(offers[0])), 2: offers && (() => take(offers[1])) });
  const isStray = useStrayTap();
  return (
    <Page title={title} section="firm">
      <div class={isStray ? 'scroll broad offers unsettled' : 'scroll broad offers'}>
        <Title>{title}</Title>
        <p class="years" aria-hidden="true">
          {Array.from({ length: YEARS }, (_, index) => (
            <span class={index === opened.length ? 'now' : ''}>
              {opened[index] && <Opened trade={opened[index]} />}
            </span>
          ))}
        </p>
        <p class="idea">
          <Portrait who="solver" mood="speaking" />
          {t(`run.idea.${ideaOf(year)}`)}
        </p>
        {offers?.map((offer, index) => (
          <OfferCard offer={offer} shortcut={`${index + 1}`} />
        ))}
      </div>
    </Page>
  );
}
