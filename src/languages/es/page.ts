/** The page’s frame and its lists. */
import type { PageWords } from '../en/page.ts';
import { ofDate } from './articles.ts';
import { gaps } from './gaps.ts';

export const page: PageWords = {
  language: 'Idioma',
  signOut: 'Cerrar sesión',
  tryAgain: 'Reintentar',
  wait: 'Cargando…',
  partFailed: 'Esta parte de la página no se cargó. Revise su conexión a internet.',
  reload: 'Volver a cargar la página',
  showMore: (left) => `Mostrar más (${left === 1 ? 'queda' : 'quedan'} ${left})`,
  labelled: (label, value) => `${label}: ${value}`,
  menu: 'Vistas',
  tabs: { list: 'Lista', today: 'Hoy', timeline: 'Fechas', sheet: 'Imprimir', download: 'Guardar' },
  // Above today's doses, "Mañana" alone would say tomorrow.
  slots: {
    morning: 'Por la mañana',
    noon: 'Al mediodía',
    afternoon: 'Por la tarde',
    evening: 'Por la tarde-noche',
    night: 'Por la noche',
  },
  title: 'Sus medicamentos',
  born: 'Nacimiento',
  source: 'Fuente',
  fetched: 'Consultado',
  noName: 'Nombre no disponible',
  loading: 'Cargando sus medicamentos…',
  loaded: 'La carga ha terminado.',
  progress: (count) => `Registros recibidos: ${count}`,
  disclaimer:
    'Aquí ve lo que consta en el historial de su centro médico. No es un consejo médico. Si algo está mal o falta, hable con su médico o su farmacéutico antes de cambiar lo que toma.',

  oursNote: '* Redactado por Medlist con los datos del historial.',
  help: 'Ayuda',

  gaps,

  allergies: {
    title: 'Alergias e intolerancias',
    'none-recorded': 'No consta ninguna. Eso no significa que no las tenga.',
    'none-known': 'Según su historial, no tiene alergias conocidas.',
    'no-drug-known': 'Según su historial, no tiene alergias conocidas a medicamentos.',
    unavailable: 'No están disponibles aquí. Consulte a su equipo médico.',
    notes: {
      severe: 'puede ser grave',
      unconfirmed: 'sin confirmar',
      past: 'ya no está activa',
      'not-checked': 'sin revisar',
    },
  },

  sources: {
    add: 'Agregar un centro o un archivo',
    remove: 'Quitar',
    unnamed: 'Uno de sus centros médicos',
    missing: 'No está en esta lista',
    lost: {
      expired:
        'La conexión ha terminado, así que aquí faltan los medicamentos de este centro. Vuelva a agregarlo.',
      unreachable:
        'No pudimos obtener estos registros, así que aquí faltan los medicamentos que contienen.',
    },
    different: (name) =>
      `No se agregó ${name}: los registros son de una persona con otra fecha de nacimiento.`,
    thisList: 'Esta lista',
    otherPerson: 'Elegir a otra persona',
    close: 'Cerrar el archivo',
  },

  changes: {
    title: 'Qué ha cambiado',
    past: { started: 'Empezó', stopped: 'Terminó', changed: 'Cambió' },
    ahead: { started: 'Empieza', stopped: 'Fin previsto', changed: 'Cambia' },
    before: 'Antes',
    after: 'Después',
  },

  list: {
    warnings: 'Tiene una advertencia más abajo',
    empty: 'No consta nada.',
    emptyChart: 'Aquí no consta ningún medicamento. Si toma alguno, avise a su equipo médico.',
    old: {
      all: 'Hace más de dos años que no se anota nada sobre estos medicamentos.',
      many: (count) =>
        `Hace más de dos años que no se anota nada sobre ${count} de estos medicamentos.`,
      named: (names) => `Hace más de dos años que no se anota nada sobre: ${names}.`,
      advice: 'Avise a su equipo médico si ya no toma alguno.',
    },
    emptyPartial: 'No hay nada en la parte que pudimos leer.',
    past: 'No son para tomar ahora. Están aquí para que pueda consultarlos.',
  },

  entry: {
    otherNames: 'También aparece como',
    for: 'Para',
    reason: 'Motivo',
    ours: 'Redactado por Medlist',
    noDirections: 'No constan instrucciones. Siga las de la etiqueta o consulte a su farmacéutico.',
    option: (number) => `Instrucciones ${number}`,
    now: 'Ahora',
    changesOn: (date) => `La dosis cambia a partir ${ofDate(date)}. Vea “Previstos”.`,
    more: 'Detalles',
    why: 'Por qué está en esta lista',
    start: 'Inicio',
    end: 'Fin',
  },
};
