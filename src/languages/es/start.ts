/** The start page. */
import type { StartWords } from '../en/start.ts';

export const start: StartWords = {
  title: 'Sus medicamentos en una lista clara',
  lead: 'Vea qué tomar, cuándo y para qué, directamente de su historial médico.',
  find: 'Busque su centro médico',
  search: 'Nombre o ciudad',
  includes: (term) => `Incluye ${term}`,
  noProviders: 'Aquí todavía no hay ningún centro configurado. Aun así, puede abrir un archivo.',
  providersFailed: 'La lista de centros médicos no se cargó.',
  privacy:
    'Usted inicia sesión con su centro médico. Medlist nunca ve su contraseña y no guarda nada de su historial.',
  file: 'Abra un archivo',
  fileHelp:
    '¿Descargó su historial de un portal del paciente o de la app Salud de Apple? Abra el archivo zip, XML o JSON tal como está.',
  howTo: 'Cómo obtener el archivo',
  addLead: 'Medlist juntará los dos en una sola lista y los comparará entre sí.',
  backToList: 'Volver a su lista',
  filesWillClose: (names) =>
    `Al iniciar sesión con un centro médico se cierran sus archivos abiertos (${names}), porque Medlist no guarda nada. Vuelva a agregarlos después.`,
  tooMany: (most) => `Una lista puede tener hasta ${most} centros. Quite uno para agregar otro.`,
  confirm: {
    title: '¿Es la misma persona?',
    lead: 'Junte estos historiales solo si los dos son de la misma persona. Los gemelos y otros familiares pueden tener el mismo nombre o la misma fecha de nacimiento.',
    noBirthDate: 'Este historial no tiene fecha de nacimiento',
    yes: 'Sí, juntarlos en una lista',
    no: 'No, no agregarlo',
  },
  choose: 'Elegir un archivo',
  drop: 'o arrástrelo a esta página',
  local: 'El archivo se queda en su dispositivo. No se envía nada.',
  unread: (name) => `No se pudo abrir ${name}.`,
  notInFrame: 'Para abrir un archivo, use Medlist en su propia pestaña.',
  whose: '¿De quién quiere ver los medicamentos?',
  several: 'Aquí hay registros de más de una persona.',
  name: 'Nombre',
};
