/** The views beside the lists. */
import type { ViewsWords } from '../en/views.ts';
import { onDates, theDate } from './articles.ts';

export const views: ViewsWords = {
  toStart: 'Ir a la página de inicio',
  found: (count) =>
    count ? `${count} ${count === 1 ? 'resultado' : 'resultados'}` : 'No hay resultados',
  search: 'Buscar por nombre o motivo',

  details: {
    history: 'Historial',
    request: 'Receta',
    prohibition: 'Indicación de no tomarlo',
    statement: 'Informe',
    differing: 'Instrucciones codificadas, que no coinciden con las escritas',
    filled: 'Entregado',
    notFilled: 'No entregado',
    pharmacyDirections: 'Instrucciones de la farmacia',
    pharmacyStop: 'Aviso de la farmacia de que se suspendió',
    noDate: 'Sin fecha',
    learnMore: 'Más información en MedlinePlus (se abre en una pestaña nueva)',
  },

  today: {
    title: 'Hoy',
    otherDay: 'Otro día',
    previous: 'Día anterior',
    next: 'Día siguiente',
    pick: 'Elegir un día',
    back: 'Volver a hoy',
    future:
      'Este día no es hoy. Se muestra lo que su historial prevé para ese día, y los planes pueden cambiar.',
    past: 'Este día no es hoy. Se calcula con su historial tal como está ahora, y no muestra lo que usted tomó.',
    note: 'Medlist calcula estos horarios a partir de su historial. Si la etiqueta dice otra cosa, consulte a su farmacéutico.',
    none: 'No consta ningún medicamento actual para este día.',
    groups: {
      untimed: 'Sin hora fija',
      'no-set-time': 'Siga las instrucciones',
      'as-needed': 'Solo si lo necesita',
      ask: 'Consulte a su equipo médico',
      'not-today': 'Hoy no toca',
    },
    notAStop: 'Aquí no se muestra ninguna dosis. Eso no es una indicación de dejar el tratamiento.',
    notThatDay: 'Este día no toca',
    readFrom: 'Medlist lo leyó en este texto',
    full: 'Instrucciones completas',
    otherDays: 'Otros días',
  },

  timeline: {
    lead: 'Cuándo empezó y terminó cada medicamento, según lo que consta en su historial.',
    range: 'Período que se muestra',
    ranges: { months: '6 meses', years: '2 años', all: 'Todo' },
    periods: 'Fechas e instrucciones',
    known: 'Fechas registradas',
    unknown: 'Inicio o fin desconocido',
    steps: 'Inicio de las siguientes etapas',
    change: 'Cambio de instrucciones',
    from: (date) => `Desde ${theDate(date)}`,
    recorded: (date) => `Registrado ${onDates(date)}, inicio desconocido`,
    noStart: 'Inicio desconocido',
    until: (date) => `hasta ${theDate(date)}`,
    open: 'sin fecha de fin',
    noEnd: 'fin desconocido',
    all: (count) => `Todos los períodos (${count})`,
    outside: (count) => `Medicamentos fuera de este período: ${count}`,
  },

  sheet: {
    title: 'Plan de medicación',
    lead: 'Una hoja para tener en casa o para entregar a un médico o un farmacéutico.',
    print: 'Imprimir o guardar como PDF',
    withDetails: 'Agregar detalles, como quién lo recetó y las notas',
    medicine: 'Medicamento',
    notes: 'Instrucciones y notas',
    daily: 'todos los días',
    other: 'ciertos días o con cambios',
    asWritten: 'siga las instrucciones',
    ask: 'consulte a su equipo médico',
    asNeeded: 'solo si lo necesita',
    preview: 'Vista previa',
    cut: 'La vista previa de una lista tan larga puede quedar cortada. La hoja impresa tiene todas las líneas.',
    untimed: 'Sin hora fija',
    perDay: (times) => `${times} ${times === '1' ? 'vez' : 'veces'} al día`,
    questions: 'Preguntas para el equipo médico',
    seeQuestions: 'Vea las preguntas más abajo.',
    noPast: 'Los medicamentos anteriores no están en esta hoja.',
  },

  download: {
    title: 'Guardar una copia',
    lead: 'Estos archivos contienen datos privados de salud. Guárdelos en un lugar seguro.',
    csv: {
      title: 'Hoja de cálculo',
      text: 'Sus listas en una tabla, para Excel o Numbers.',
      button: 'Descargar CSV',
    },
    bundle: {
      title: 'Registros originales',
      text: 'Para otra aplicación de salud, o para abrirlos más tarde en Medlist.',
      button: 'Descargar FHIR Bundle',
    },
    fileName: 'medicamentos',
    /** The comma is this locale's decimal sign. */
    separator: ';',
    columns: {
      list: 'Lista',
      written: 'Instrucciones del historial',
      notes: 'Notas',
      patient: 'Paciente',
      date: 'Fecha',
    },
    notice: 'Aviso',
  },
};
