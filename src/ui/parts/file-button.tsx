import type { JSX } from 'preact';
import { Button } from './button.tsx';
import '../styles/fields.css';

interface FileButtonProps {
  label: string;
  takes?: 'file' | 'files' | 'folder';
  onFiles(files: File[]): void;
}

export function FileButton({ label, takes = 'file', onFiles }: FileButtonProps): JSX.Element {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    onFiles([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  if (takes === 'folder') {
    // Its input is made when wanted, which leaves the page one input for whatever fills in forms to find.
    const choose = (): void =>
      Object.assign(document.createElement('input'), {
        type: 'file',
        webkitdirectory: true,
        onchange: onChange,
      }).click();
    return <Button onClick={choose}>{label}</Button>;
  }
  return (
    <label class="button file-button">
      {label}
      <input type="file" multiple={takes === 'files'} onChange={onChange} />
    </label>
  );
}
