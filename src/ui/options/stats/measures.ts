import { duration } from '../../../common/format';
import type { Figures } from '../../../core/stats/report';
import type { TextKey } from '../../../core/text';

export type Measure = keyof Figures;

export const LABELS: Record<Measure, TextKey> = {
  activeSeconds: 'statsActive',
  scrollSeconds: 'statsScroll',
  stops: 'statsStops',
  turnBacks: 'statsTurnBacks',
};
export const MEASURES = Object.keys(LABELS) as Measure[];

export function shown(measure: Measure, value: number): string {
  return measure.endsWith('Seconds') ? duration(value * 1000) : value.toLocaleString();
}
