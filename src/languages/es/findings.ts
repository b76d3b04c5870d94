import type { FindingsCatalogue } from '../../medications/wording/index.ts';
import { theDate } from './articles.ts';
import { harms } from './harms.ts';

/** "Y" becomes "e" before the sound of an i: "codeína e ibuprofeno", but "zinc y hierro". */
const withE = (names: string): string => names.replace(/ y (?=h?[ií](?![aeo]))/gi, ' e ');

const CHECK_DOSE =
  'El registro puede estar mal. Revise la etiqueta y consulte hoy a su farmacéutico, antes de la próxima dosis.';
const ASK_WHICH =
  'Puede que uno haya sustituido al otro. Pregunte hoy a su equipo médico cuál debe tomar, antes de la próxima dosis.';

export const findings: FindingsCatalogue = {
  sentences: {
    'not-understood':
      'No se pudo leer una parte de este registro. Pregunte a su equipo médico qué debe hacer.',
    allergy: ({ allergy }) =>
      `En su historial consta una alergia o intolerancia a “${allergy}”, y eso incluye este medicamento. Consulte hoy a su equipo médico, antes de la próxima dosis.`,
    conflict:
      'Sus registros se contradicen. Consulte a su equipo médico antes de empezar, dejar o cambiar este medicamento.',
    prohibited: ({ other }) =>
      `Su historial dice que no tome “${other}”, y eso incluye este medicamento. Consulte hoy a su equipo médico, antes de la próxima dosis.`,
    stopped: ({ other, date, reason }) =>
      `Otro registro${date && ` (${date})`} dice que se suspendió “${other}”${reason && `, por este motivo: “${reason}”`}. Pregunte hoy a su equipo médico si debe seguir tomando este medicamento.`,
    held: ({ other, date, reason }) =>
      `Otro registro${date && ` (${date})`} dice que “${other}” está en pausa${reason && `, por este motivo: “${reason}”`}. Pregunte hoy a su equipo médico si debe seguir tomando este medicamento.`,
    weekly: ({ substance }) =>
      `Esta sustancia (${substance}) suele tomarse una vez a la semana, pero estas instrucciones indican tomarla más a menudo. Consulte hoy a su farmacéutico, antes de la próxima dosis.`,
    'no-unit': `Las instrucciones dan un número sin unidad, así que la cantidad no está clara. ${CHECK_DOSE}`,
    'wrong-unit': `La unidad de las instrucciones no corresponde a la forma de este medicamento. ${CHECK_DOSE}`,
    'too-much': `La cantidad de una dosis parece mucho mayor de lo habitual. ${CHECK_DOSE}`,
    'too-little': `La cantidad de una dosis parece mucho menor de lo habitual. ${CHECK_DOSE}`,
    'too-often': `Este medicamento suele usarse con menos frecuencia de lo que dicen las instrucciones. ${CHECK_DOSE}`,
    'over-ceiling': ({ substance }) =>
      `Las instrucciones suman más ${substance} de lo habitual para un día. ${CHECK_DOSE}`,
    'over-together': ({ other, substance }) =>
      `Junto con “${other}”, esto suma más ${substance} de lo habitual para un día. ${CHECK_DOSE}`,
    'over-maximum': `Las dosis superan el máximo que fijan las mismas instrucciones. ${CHECK_DOSE}`,
    duplicate: ({ other }) =>
      `Puede que este medicamento sea el mismo que “${other}”. Antes de tomar los dos, pregunte hoy a su farmacéutico cuál debe tomar.`,
    'listed-again': ({ other }) =>
      `Es el mismo medicamento que “${other}”, y sus dosis aparecen allí. No tome los dos.`,
    'due-once': ({ other }) =>
      `También aparece como “${other}”. Son un solo medicamento, así que no tome los dos. Pida a su farmacéutico que revise sus envases.`,
    'never-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'maybe-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'same-job': ({ pair, harm }) =>
      `${pair} ${harm}. Los dos sirven para lo mismo, así que pregunte a su farmacéutico si debe tomar ambos.`,
    replaced:
      'Este medicamento se sustituyó por otro, o por otra concentración. Consulte a su equipo médico antes de tomar los dos.',
    'status-unknown': 'El registro no dice si debe tomarlo. Consulte a su equipo médico.',
    unconfirmed: 'Esto no está confirmado. Consulte a su equipo médico antes de cambiar nada.',
    'filled-only':
      'Solo aparece en el registro de la farmacia. Si lo toma, avise a su equipo médico.',
    paused:
      'Este medicamento está en pausa. Pregunte a su equipo médico cuándo debe volver a tomarlo.',
    'several-directions':
      'Hay varias instrucciones distintas. No sume las dosis. Pregunte a su equipo médico cuáles debe seguir.',
    'directions-differ':
      'Las instrucciones escritas y las codificadas no coinciden. Pregunte hoy a su farmacéutico cuáles debe seguir.',
    supplied: ({ other }) =>
      `La última vez, la farmacia entregó “${other}”, que no es lo que se recetó, así que la cantidad que debe tomar puede ser otra. Lea la etiqueta y consulte hoy a su farmacéutico.`,
    'may-be-finished':
      'Este tratamiento se recetó hace tiempo y puede que ya haya terminado. Consulte a su equipo médico.',
    'allergy-related': ({ own, allergy }) =>
      `En su historial consta una alergia o intolerancia a “${allergy}”. “${own}” es de la misma familia y puede causar la misma reacción. Consulte hoy a su farmacéutico, antes de la próxima dosis.`,
    'allergy-noted': ({ own, allergy }) =>
      `Una nota sobre su alergia “${allergy}” menciona “${own}” o un medicamento de la misma familia, así que podría causarle una reacción. Consulte hoy a su equipo médico, antes de la próxima dosis.`,
    interaction: ({ pair, harm }) =>
      `${pair} ${harm}. Pregunte hoy a su farmacéutico si puede tomar los dos, y no deje por su cuenta un medicamento recetado.`,
    shared: ({ other, substances, ceiling }) =>
      `Tanto este medicamento como “${other}” contienen ${withE(substances) || 'la misma sustancia'}.${ceiling && ` Juntos podrían superar el límite para un día (${ceiling}), y el suyo puede ser más bajo.`} Pregunte a su farmacéutico si debe tomar los dos.`,
    'ended-by-date':
      'La fecha de finalización ya pasó. Si todavía lo toma, avise a su equipo médico.',
    'prescription-expired':
      'La receta está vencida. Pregunte a su equipo médico si necesita una nueva.',
    old: ({ date }) =>
      `No se ha anotado nada sobre este medicamento desde ${theDate(date)}. Si ya no lo toma, avise a su equipo médico.`,
    'given-by-clinic':
      'Se administra en un hospital o una clínica. Consulte a su equipo médico antes de tomarlo en casa.',
    'patient-reported':
      'Usted u otra persona informó de este medicamento a su equipo médico. Avise si hay algún cambio.',
    unnamed:
      'El registro no da el nombre de este medicamento. Pregunte a su equipo médico cuál es.',
    'not-checked':
      'Medlist no conoce todas las sustancias de este medicamento, así que no pudo compararlo del todo con sus alergias y sus otros medicamentos.',
    deceased:
      'Según el historial, esta persona ha fallecido, por lo que no se muestra ninguna dosis. Si es un error, avise al equipo médico.',
    note: 'Hay una nota que podría suspender o cambiar este medicamento. Léala y, si tiene dudas, consulte a su equipo médico.',
    'stop-words':
      'Las instrucciones hablan de suspender, pausar o cambiar este medicamento. Léalas y, si tiene dudas, consulte a su equipo médico.',
    condition:
      'La dosis puede depender de que se cumpla una condición. Siga las instrucciones escritas y, si tiene dudas, consulte a su farmacéutico.',
    'other-language':
      'Las instrucciones tienen palabras que Medlist no conoce. Sígalas tal como están escritas o consulte a su farmacéutico.',
    'unclear-words':
      'Medlist no pudo deducir la dosis de estas instrucciones. Sígalas tal como están escritas o consulte a su farmacéutico.',
    faulty:
      'Una parte de las instrucciones no se puede leer o no concuerda con el resto. Lea la etiqueta o consulte a su farmacéutico.',
    'which-day':
      'Este medicamento no se toma todos los días, y el historial no dice qué días toca. Mantenga sus días de siempre o consulte a su farmacéutico.',
    'unclear-time':
      'Medlist no puede saber en qué momento del día le toca. Siga las instrucciones o consulte a su farmacéutico.',
    'course-unknown':
      'El historial no muestra en qué punto del tratamiento está usted. Lea la etiqueta o consulte a su farmacéutico.',
    'course-over':
      'Puede que ya haya pasado el tiempo que cubren las instrucciones. Pregunte a su equipo médico si debe continuar.',
    'not-an-amount':
      'El historial no da una cantidad clara para cada dosis. Lea la etiqueta o consulte a su farmacéutico.',
    overlap:
      'El historial tiene varias instrucciones distintas para hoy. Pregunte a su farmacéutico cuáles debe seguir.',
    'over-limit':
      'Las dosis no respetarían un límite que fijan las mismas instrucciones. Consulte a su farmacéutico antes de tomarlo.',
    'no-directions':
      'No constan instrucciones. Siga las de la etiqueta o consulte a su farmacéutico.',
    'no-rhythm':
      'El historial no dice cada cuánto debe tomarlo. Siga lo que dice la etiqueta o consulte a su farmacéutico.',
    'count-open':
      'Las instrucciones no fijan un número de dosis al día. Sígalas tal como están escritas.',
  },
  marks: {
    'patient-reported': 'Comunicado a su equipo médico',
    'prescription-expired': 'Receta vencida',
    'ended-by-date': 'Ya pasó la fecha de fin',
    old: 'Última anotación',
  },
  together: (one, other) => `Tomar “${one}” con “${other}”`,
  harms: { ...harms, sideEffects: 'puede sumar efectos secundarios sin ayudar más' },
  urgent:
    'Con este medicamento, saltarse una dosis también puede hacerle daño. Si no sabe qué debe tomar, pregunte hoy.',
  unnamedAllergen: 'Sustancia sin nombre',
  checks: {
    medicines: (names) =>
      `Medlist no conoce todas las sustancias de estos medicamentos, así que no pudo revisarlos del todo: ${names}.`,
    warnings: (names) =>
      `Medlist no pudo comparar sus medicamentos con estas alergias o prohibiciones: ${names}.`,
    noInteractions: 'Aquí Medlist no revisa las interacciones entre sus medicamentos.',
    advice: 'Muestre la lista completa a su farmacéutico.',
    modelWritten:
      'Las advertencias sobre medicamentos parecidos o combinados vienen de una lista corta de reglas que escribió un modelo de IA. Ningún profesional sanitario las ha revisado.',
  },
};
