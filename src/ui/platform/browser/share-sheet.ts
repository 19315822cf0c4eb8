/** Opens the device's share sheet. Closing that is no failure. Without one, or if it fails, the text is copied. */
export const sharing = (text: string, copy: () => void, picture?: File) => (): void => {
  const files = picture && navigator.canShare?.({ files: [picture] }) ? { files: [picture] } : {};
  if (!navigator.share) copy();
  else navigator.share({ text, ...files }).catch((error: Error) => error.name === 'AbortError' || copy());
};
