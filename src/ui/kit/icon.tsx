import type { JSX } from 'preact';
import { shellWords as t } from '../../words/first-screen-words.ts';

const SPEAKER = 'M4 9.5v5h3.5L12 19V5L7.5 9.5z';

const OUTLINES = {
  menu: 'M4 7h16M4 12h16M4 17h16',
  close: 'M6 6l12 12M18 6L6 18',
  rules: 'M4 7h8m4 0h4M4 17h4m4 0h8M14 4.5v5M10 14.5v5',
  link: 'M10 14a4 4 0 0 0 5.7 0l3-3A4 4 0 0 0 13 5.3l-1 1M14 10a4 4 0 0 0-5.7 0l-3 3a4 4 0 0 0 5.7 5.7l1-1',
  coach: 'M9.5 20h5M9 16.5c0-2-3-3.5-3-7a6 6 0 0 1 12 0c0 3.5-3 5-3 7z',
  language: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM3.5 12h17M12 3.5c-5 5-5 12 0 17 5-5 5-12 0-17',
  sound: `${SPEAKER}M15.5 9a4 4 0 0 1 0 6M18 6.5a7.5 7.5 0 0 1 0 11`,
  muted: `${SPEAKER}M16 9.5l5 5m0-5l-5 5`,
  // Keys. Our fonts lack their signs, and a browser is slow to find one that has them.
  Enter: 'M19 5v9H5m5-5l-5 5 5 5',
  ArrowLeft: 'M19 12H5m5-5l-5 5 5 5',
  ArrowRight: 'M5 12h14m-5-5l5 5-5 5',
};

type IconName = keyof typeof OUTLINES;

export const isIconName = (name: string): name is IconName => name in OUTLINES;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}

interface ToolProps {
  icon: IconName;
  label: string;
  onClick(): void;
  /** Makes it a switch. */
  on?: boolean;
}

/** A small button in the header. Where room is short, only its icon shows. */
export function Tool({ icon, label, onClick, on }: ToolProps): JSX.Element {
  // In a phone's menu, the style sheet writes out `data-state`.
  const state =
    on === undefined
      ? {}
      : ({ role: 'switch', 'aria-checked': on, 'data-state': t(on ? 'switch.on' : 'switch.off') } as const);
  return (
    <button type="button" class="tool" title={label} onClick={onClick} {...state}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}
