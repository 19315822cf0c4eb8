/** Whether this page's address means "this computer", and so is no use to a phone. */
export const isLoopback = (): boolean =>
  /^(localhost|.*\.localhost|127\.[\d.]+|\[::1?\]|0\.0\.0\.0)$/.test(location.hostname);
