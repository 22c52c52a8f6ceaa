export function release(): Promise<void> {
  return Promise.reject(new Error('No store is set up.'));
}
