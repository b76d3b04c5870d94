import type { ListsCatalogue } from '../../medications/wording/index.ts';
import { ofDate } from './articles.ts';
import { problems, remarks } from './files.ts';
import { supply } from './supply.ts';

// A pharmacy's "suspendido" is stopped for good, so a pause is always "en pausa".
export const lists: ListsCatalogue = {
  headings: {
    avoid: 'No tomar',
    review: 'Consulte a su equipo médico',
    active: 'Actuales',
    planned: 'Previstos',
    historical: 'Anteriores',
    paused: 'En pausa',
  },
  frames: {
    avoid: 'Nota sobre esta advertencia',
    review: 'Consta así, pero consulte primero',
    paused: 'Antes de la pausa',
    planned: 'Previsto, no para ahora',
    historical: 'En su momento, no para ahora',
  },
  supply,
  why: {
    prescribed: 'Tiene una receta activa.',
    reported: 'Según el registro, usted lo toma.',
    paused: 'Según el registro, está en pausa, no suspendido del todo.',
    'starts-later': 'Empieza más adelante.',
    intended: 'Según el registro, usted va a tomarlo.',
    proposed: 'Por ahora es solo un borrador o una propuesta.',
    completed: 'Según el registro, el tratamiento terminó.',
    stopped: 'Según el registro, se suspendió.',
    cancelled: 'La receta se anuló.',
    'not-taken': 'Según el registro, no se tomó.',
    'ended-by-date': 'Su fecha de finalización ya pasó.',
    'one-off': 'Fue una recomendación para una sola ocasión. No repita la dosis.',
    superseded: 'Un registro más reciente sustituye a este.',
    'prohibition-over':
      'La indicación de no tomarlo ya no está vigente. Eso no significa que deba tomarlo.',
    prohibited: 'Según el registro, no debe tomarlo.',
    'suggested-stop': 'Se ha propuesto suspenderlo o evitarlo, pero no está confirmado.',
    'completed-early': 'Consta como terminado, pero su fecha de finalización aún no ha llegado.',
    'not-understood':
      'El registro contiene algo que no podemos leer y que podría cambiar su significado.',
    option: 'Es una de varias opciones, y el registro no muestra cuál se eligió.',
    'intent-unknown': 'El registro no deja claro que se trate de una receta.',
    'status-unknown': 'El registro no dice si todavía se usa.',
    'dates-reversed': 'Su fecha de finalización es anterior a la de inicio.',
    replaced: 'Todavía consta como activo, pero lo sustituye un registro más reciente.',
    'prescribed-and-prohibited':
      'En un registro consta como actual. Otro dice que no debe tomarlo.',
    'prescribed-but-not-taken': 'Está recetado, pero un informe dice que usted no lo toma.',
    'stopped-but-taken': 'La receta se suspendió, pero un informe dice que usted lo toma.',
    'taken-and-not-taken': 'Un informe dice que usted lo toma. Otro posterior dice que no.',
    'paused-and-not': 'Un registro dice que está en pausa. Otro dice que no.',
    'stopped-later': 'Una receta anterior sigue activa, pero otra más reciente se suspendió.',
    'not-as-agreed': 'Un informe dice que usted lo toma de forma distinta a como se recetó.',
    collected: 'Se recogió en la farmacia o se lo enviaron hace poco.',
    issued: 'Se recetó hace poco y la cantidad recetada aún debería durar.',
    'supply-request': 'Fue solo un pedido a la farmacia.',
    filled: 'Consta en el registro de una farmacia, pero aquí no hay ninguna receta.',
    'filled-long-ago':
      'Constaba en el registro de una farmacia hace tiempo, y aquí no hay ninguna receta.',
    'not-filled': 'Según el registro de una farmacia, no se entregó o se suspendió.',
    'copies-differ':
      'Hay dos copias del registro que no coinciden, y no podemos saber cuál es la más reciente.',
  },
  leftOut: {
    'entered-in-error': 'Anotado por error',
    'other-patient': 'Es de otra persona',
    'no-medication': 'No menciona ningún medicamento',
    'billing-entry': 'Solo es un dato de facturación',
  },
  notices: {
    'missing-medication': 'No se pudieron leer los detalles de algunos medicamentos.',
    'missing-pages':
      'Esta lista puede estar incompleta: el historial tiene más páginas de las que se guardaron.',
    refused:
      'Esta lista puede estar incompleta: el sistema de su centro médico informó de un error.',
    withheld:
      'Esta lista puede estar incompleta: el sistema de su centro médico retuvo algunos registros.',
    warning: 'El sistema de su centro médico envió un mensaje con estos registros.',
    'may-be-partial':
      'Su centro médico advierte que las aplicaciones quizá no vean todo su historial.',
    'not-offered':
      'Su centro médico no comparte los datos de los medicamentos que los propios pacientes dicen tomar.',
    'other-patient': 'Se omitieron registros de otra persona.',
    'none-known': 'Un registro dice que no se conoce ningún medicamento.',
    'no-information': 'Un registro dice que no hay información sobre medicamentos.',
    administrations:
      'El historial también contiene dosis administradas en un hospital o una clínica. No aparecen aquí.',
    claims:
      'El historial también contiene facturas de farmacia. Los medicamentos de esas facturas no aparecen aquí.',
    deceased:
      'Según el historial, esta persona ha fallecido, por lo que no se muestra ninguna dosis. Si es un error, avise al centro médico.',
    'unreadable-birth-date':
      'No se pudo leer la fecha de nacimiento. Compruebe que se trata de la persona correcta.',
    'unreadable-record': 'Esta lista puede estar incompleta: no se pudo leer un registro.',
    'unreadable-file': 'Esta lista puede estar incompleta: un archivo no se pudo leer entero.',
  },
  unnamed: 'Medicamento sin nombre',
  unnamedIngredient: 'componente sin nombre',
  code: 'código',
  lineOf: (file, line) => `${file}, línea ${line}`,
  problems,
  remarks,
  documentOf: (date) => `Documento ${ofDate(date)}`,
  productNames: {
    'Basal insulin': 'Insulina basal',
    'Bolus insulin': 'Insulina en bolo',
    'Short-acting insulin': 'Insulina de acción corta',
    'Long-acting insulin': 'Insulina de acción prolongada',
    'Mixed insulin': 'Insulina premezclada',
  },
};
