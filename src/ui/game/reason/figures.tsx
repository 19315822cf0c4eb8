/** The hundred figures, with their legend. When the picture changes, each walks from where it stood to its new place. */

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { number } from '../../../words/say.ts';
import type { Picture, Tone } from '../../../words/why-step.ts';
import './figures.css';

const PERSON = 'M.8 12c0-6 8.4-6 8.4 0zM5 2.6a2.4 2.4 0 1 0 .01 0z';
/** Gold means best, and so that colour never speaks alone, it wears a crown. */
const CROWN = 'M2.7 3.2L2.1 0l1.8 1.3L5 0l1.1 1.3L7.9 0l-.6 3.2z';

export function Figure({ tone, id }: { tone: Tone; id?: number }): JSX.Element {
  return (
    <svg class={`figure-${tone}`} data-figure={id} viewBox="0 0 10 12" aria-hidden="true">
      <path d={PERSON} />
      {tone === 'gold' && <path d={CROWN} />}
    </svg>
  );
}

const WALK_TIME = 550;
/** In a play-out the groups fill one after another, as the line goes on. */
const GROUP_TIME = 350;

interface Spot {
  x: number;
  y: number;
  width: number;
  color: string;
}

/** Returns a ref for the element that holds the figures. They walk whenever `picture` changes. */
export function useWalking<Holder extends Element>(picture: unknown, isInTurn = false): { current: Holder | null } {
  const list = useRef<Holder>(null);
  const spots = useRef(new Map<string | undefined, Spot>());
  useLayoutEffect(() => {
    if (!list.current || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    for (const walk of list.current.getAnimations({ subtree: true })) walk.cancel();
    const corner = list.current.getBoundingClientRect();
    // All are measured before any moves, so that the page is laid out once.
    const figures = [...list.current.children].flatMap((group, turn) =>
      [...group.querySelectorAll('svg')].map((figure) => {
        const { x, y, width } = figure.getBoundingClientRect();
        const { color } = getComputedStyle(figure);
        return { figure, turn, to: { x: x - corner.x, y: y - corner.y, width, color } };
      }),
    );
    for (const [index, { figure, turn, to }] of figures.entries()) {
      const from = spots.current.get(figure.dataset.figure);
      spots.current.set(figure.dataset.figure, to);
      const start = from
        ? {
            transform: `translate(${from.x - to.x}px, ${from.y - to.y}px) scale(${from.width / to.width})`,
            color: from.color,
          }
        : { opacity: 0 };
      const delay = 3 * index + (isInTurn ? turn * GROUP_TIME : 0);
      figure.animate([{ ...start, offset: 0 }], {
        duration: WALK_TIME,
        delay,
        easing: 'ease-in-out',
        fill: 'backwards',
      });
    }
  }, [picture]);
  return list;
}

const sumOf = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);

export function Figures({ picture, isInTurn = false }: { picture: Picture; isInTurn?: boolean }): JSX.Element {
  const list = useWalking<HTMLUListElement>(picture, isInTurn);
  const { legend } = picture;
  const groups = picture.groups.filter(({ counts }) => sumOf(counts) > 0);
  const totals = legend.map((_, kind) => sumOf(groups.map(({ counts }) => counts[kind])));
  // Figures are numbered kind by kind, so a winner is still a winner when the groups change.
  const firstOf = (group: number, kind: number): number =>
    sumOf(totals.slice(0, kind)) + sumOf(groups.slice(0, group).map(({ counts }) => counts[kind]));
  return (
    <div class="figures">
      <ul ref={list} class={groups.length > 2 ? 'groups crowded' : 'groups'} aria-hidden="true">
        {groups.map(({ label, counts, isAside }, group) => (
          <li class={isAside ? 'aside' : ''}>
            {label && <span>{label}</span>}
            <div>
              {counts.flatMap((count, kind) =>
                Array.from({ length: count }, (_, place) => (
                  <Figure tone={legend[kind][0]} id={firstOf(group, kind) + place} />
                )),
              )}
            </div>
          </li>
        ))}
      </ul>
      <ul class="figures-legend">
        {legend.map(
          ([tone, label], kind) =>
            totals[kind] > 0 && (
              <li>
                <Figure tone={tone} /> {label} <b>×{number(totals[kind])}</b>
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
