import type { Standing } from '../../src/medications/model/index.ts';

export const STANDING_ICONS: Record<Standing, string> = {
  avoid: 'stop',
  review: 'question',
  active: 'pill',
  paused: 'pause',
  planned: 'calendar',
  historical: 'archive',
};
