import type { JSX } from 'preact';

interface FileButtonProps {
  label: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ label, multiple, onFiles }: FileButtonProps): JSX.Element {
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  return (
    <label class="button file-button">
      {label}
      <input type="file" multiple={multiple} onChange={onChange} />
    </label>
  );
}
