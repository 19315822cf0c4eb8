import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { parseLabel } from '../../../game/values.ts';
import { resultLink } from '../../../links/result-link.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { t as firmWords } from '../../../words/firm.ts';
import { shareText, t } from '../../../words/share.ts';
import { Button } from '../../kit/button.tsx';
import { Copier } from '../../kit/copy.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Field } from '../../kit/field.tsx';
import { passesOnFiles, saveAsFile } from '../../kit/pass-on.tsx';
import { QrCode } from '../../kit/qr.tsx';
import { Selectable } from '../../kit/selectable.tsx';
import { download } from '../../platform/browser/download.ts';
import { fullAddress } from '../../platform/browser/route.ts';
import { sharing } from '../../platform/browser/share-sheet.ts';
import type { Attempt } from '../../platform/storage/attempts.ts';
import { settings } from '../../platform/storage/settings.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { pictureToShare } from '../firm/postcard.ts';
import './share-dialog.css';

interface ShareDialogProps {
  game: Attempt;
  reviews: RoundReview[];
  /** In place of the challenge's own. */
  title?: string;
  onName(name: string): void;
  onClose(): void;
}

function Picture({ file }: { file: File }): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(file), [file]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img class="postcard" src={address} alt={firmWords('photo.label')} />;
}

export function ShareDialog({ game, reviews, title, onName, onClose }: ShareDialogProps): JSX.Element {
  const [typed, setTyped] = useState(game.name || settings.get().name);
  const parsed = orBadInput(() => parseLabel('name', typed));
  const [name, problem] = parsed instanceof BadInput ? ['', formComplaint(parsed)] : [parsed];
  const query = resultLink({ ...game, name });
  const link = passesOnFiles() ? undefined : fullAddress(query);
  const text = [shareText(game, reviews, title), ...(link ? [link] : [])].join('\n');
  // The link can be shared without the picture, if that cannot be drawn.
  const picture = useWork(() => pictureToShare(game, reviews).catch(() => undefined), []).result;

  /** Whoever copies the link may go straight to a chat, and never come back to close this. */
  const keepingName = (then: () => void) => (): void => {
    if (!problem) {
      onName(name);
      settings.change({ name });
    }
    then();
  };
  return (
    <Dialog title={t('dialog.title')} onClose={keepingName(onClose)}>
      <div class="stack">
        {picture && <Picture file={picture} />}
        <p>{t('dialog.lead')}</p>
        <Field label={t('dialog.name')} name="name" value={typed} onInput={setTyped} problem={problem} />
        <Selectable label={t('dialog.text')} text={text} rows={picture ? 3 : 8} />
        <div class="row">
          <Copier text={text}>
            {(copy) => (
              <>
                {'share' in navigator && (
                  <Button class="green" onClick={keepingName(sharing(text, copy, picture))}>
                    {t('dialog.share')}
                  </Button>
                )}
                <Button class={'share' in navigator ? '' : 'green'} onClick={keepingName(copy)}>
                  {t('dialog.copy')}
                </Button>
              </>
            )}
          </Copier>
          {picture && (
            <Button onClick={() => download(picture.name, picture.type, [picture])}>{firmWords('photo.save')}</Button>
          )}
        </div>
        {link ? (
          <QrCode text={link} />
        ) : (
          <Button onClick={keepingName(() => saveAsFile(query, name || game.challenge.seed))}>
            {t('dialog.file')}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
