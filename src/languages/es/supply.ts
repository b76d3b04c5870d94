import type { SupplyCatalogue } from '../../medications/wording/index.ts';
import { theDate } from './articles.ts';

// Each country has its own word for a refill, and all understand "entrega".
export const supply: SupplyCatalogue = {
  lastFilled: (date) => `Última entrega de la farmacia: ${date}.`,
  refillsLeft: (count) =>
    count
      ? `A la receta le ${count === 1 ? 'queda' : 'quedan'} como máximo ${count} ${count === 1 ? 'entrega' : 'entregas'}.`
      : 'A la receta no le quedan más entregas.',
  lastsUntil: (date) => `Debería alcanzarle más o menos hasta ${theDate(date)}.`,
  ranOut: (date) => `Esa cantidad debía alcanzar más o menos hasta ${theDate(date)}.`,
  label: 'La etiqueta de la farmacia decía',
  runsOutSoon:
    'Puede que se le acabe pronto, y a la receta no le quedan más entregas. Pida una nueva a su equipo médico.',
  directionsHandedOver:
    'Quien se lo recetó le dio instrucciones por escrito o un plan de medicación. Siga ese documento o consulte a su farmacéutico.',
};
