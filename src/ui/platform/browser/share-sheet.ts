/** Opens the device's share sheet. Closing that is no failure. Without one, or if it fails, the text is copied. */
export const sharing = (text: string, copy: () => void) => (): void => {
  if (!navigator.share) copy();
  else navigator.share({ text }).catch((error: Error) => error.name === 'AbortError' || copy());
};
