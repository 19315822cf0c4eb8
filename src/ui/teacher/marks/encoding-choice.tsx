import type { JSX } from 'preact';
import { marksWords as t } from '../../../words/teacher-words.ts';
import { type Option, Select } from '../../kit/field.tsx';
import { ENCODINGS } from '../classes/encodings.ts';

const OPTIONS = Object.entries(ENCODINGS).map(([name, languages]): Option => [name, `${languages} (${name})`]);

export function EncodingChoice({
  chosen = 'utf-8',
  onChoose,
}: {
  chosen?: string;
  onChoose(encoding: string): void;
}): JSX.Element {
  return <Select label={t('encoding')} value={chosen} options={OPTIONS} onChange={onChoose} />;
}
