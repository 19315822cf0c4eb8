/** An exercise as something to download: one HTML file, or a SCORM package. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseBasis, USUAL_BASIS } from '../../../classroom/report/marks.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import type { Challenge } from '../../../game/types.ts';
import { withLanguage } from '../../../links/language.ts';
import { challengeLink } from '../../../links/link.ts';
import { refuseUnsavable } from '../../../package/course-record.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { marksWords, classWords as t } from '../../../words/teacher-words.ts';
import { Button, Link } from '../../kit/button.tsx';
import { Problem } from '../../kit/field.tsx';
import { rich } from '../../kit/text.tsx';
import { download } from '../../platform/browser/download.ts';
import { downloadFileFor, fileNameFor, gameFile } from '../../platform/browser/own-file.ts';
import { SchemeFields } from '../marks/scheme-fields.tsx';

export interface RouteProps {
  challenge: Challenge;
  /** The tag of the students' language, if the teacher sets one. */
  lang?: string;
  isInClass: boolean;
  onHandOut(): void;
  /** Beside the button. */
  children: ComponentChildren;
}

export const linkFor = ({ challenge, lang }: RouteProps): string => withLanguage(challengeLink(challenge), lang);

interface DownloadProps extends RouteProps {
  label: string;
  /** Makes and downloads the file. A BadInput in its place says why it cannot be made. */
  make: (() => Promise<void>) | BadInput;
}

function Download({ label, make, ...route }: DownloadProps): JSX.Element {
  const [state, setState] = useState<'idle' | 'busy' | 'failed'>('idle');
  async function start(): Promise<void> {
    if (make instanceof BadInput) return;
    setState('busy');
    route.onHandOut();
    setState(
      await make().then(
        () => 'idle' as const,
        () => 'failed' as const,
      ),
    );
  }
  return (
    <>
      <div class="row">
        <Button class="green" disabled={make instanceof BadInput || state === 'busy'} onClick={start}>
          {label}
        </Button>
        {route.children}
        <Link href={linkFor(route)}>{t('handOut.try')}</Link>
      </div>
      <Problem
        text={make instanceof BadInput ? formComplaint(make) : state === 'failed' ? t('file.failed') : undefined}
      />
    </>
  );
}

export function ByFile(props: RouteProps): JSX.Element {
  const make = (): Promise<void> => downloadFileFor(linkFor(props), challengeTitle(props.challenge));
  return (
    <>
      <p>{t('file.how')}</p>
      <Download {...props} label={t('file.download')} make={make} />
    </>
  );
}

export function ByPackage(props: RouteProps): JSX.Element {
  const { challenge, lang } = props;
  const [typed, setTyped] = useState(USUAL_BASIS);
  const make = orBadInput(() => {
    const [marking, title] = [parseBasis(typed, marksWords('scheme.noneAt')), challengeTitle(challenge)];
    refuseUnsavable(challenge);
    return async (): Promise<void> => {
      const [{ scormPackage }, file] = await Promise.all([import('../../../package/scorm.ts'), gameFile()]);
      download(fileNameFor(title, 'zip'), 'application/zip', [scormPackage(file, challenge, { marking, title, lang })]);
    };
  });
  return (
    <>
      <SchemeFields typed={typed} onChange={setTyped} />
      <Download {...props} label={t('package.download')} make={make} />
      <p>{t('package.how')}</p>
      <ul class="settings">
        {(['attempts', 'grade', 'preview', 'width'] as const).map((setting) => (
          <li>{rich(t.marked(`package.moodle.${setting}`))}</li>
        ))}
      </ul>
    </>
  );
}
