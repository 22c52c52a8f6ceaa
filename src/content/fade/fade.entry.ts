import { provide } from '../features';
import { FADE_ID } from './id';

// An animation changes nothing in the document, and no content security policy forbids it.
provide('fade', ({ signal }) => {
  const animation = document.documentElement.animate({ filter: 'grayscale(1)' }, { id: FADE_ID, fill: 'forwards' });
  animation.persist();
  signal.addEventListener('abort', () => animation.cancel());
});
