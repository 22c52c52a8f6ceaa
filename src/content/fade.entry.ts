import { provide } from './features';
import { styleRoot } from './root-style';

provide('fade', ({ signal }) => styleRoot('filter', 'grayscale(1)', signal));
