import { useState } from 'preact/hooks';
import { currentQuery, setAddress } from './route.ts';

/** State that is kept in the tab's history, so that a reload in mid-lecture comes back to the same place. */
export function useHistoryState<T>(name: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState<T>(history.state?.[name] ?? initial);
  function keep(next: T): void {
    setAddress(currentQuery(), { ...history.state, [name]: next });
    setValue(next);
  }
  return [value, keep];
}
