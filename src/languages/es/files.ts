import type { FileRemark } from '../../medications/model/index.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';

const ASK_FOR_SUMMARY = 'pida en su portal su resumen de salud en XML (C-CDA) o FHIR';

export const problems: ListsCatalogue['problems'] = {
  empty: 'está vacío',
  'not-fhir': 'no es un registro FHIR, un documento C-CDA ni un zip que los contenga',
  dstu2: 'está en una versión de FHIR anterior a DSTU2, demasiado antigua; expórtelo como FHIR R4',
  'error-response': 'contiene el mensaje de error de un servidor en lugar de registros: {}',
  'cut-short': 'está incompleto; descárguelo de nuevo',
  malformed: 'no es un archivo {} válido',
  encoding: 'no se reconoce su codificación de texto; guárdelo como UTF-8',
  doctype: 'tiene un DOCTYPE, algo que no se permite en los historiales médicos en XML',
  'too-large': 'supera el límite de {} MB',
  'too-deep': 'supera el límite de {} niveles de anidamiento',
  'too-many-elements': 'supera el límite de {} elementos XML',
  pdf: `solo contiene páginas en PDF, que no se pueden leer de forma segura; ${ASK_FOR_SUMMARY}`,
  picture: `solo contiene una imagen, que no se puede leer de forma segura; ${ASK_FOR_SUMMARY}`,
  spreadsheet: `es una hoja de cálculo u otro documento de oficina; ${ASK_FOR_SUMMARY}`,
  unstructured:
    'es un documento clínico sin secciones que se puedan leer, como una página escaneada; pida en su portal su resumen de salud',
  password:
    'es un zip con contraseña; descomprímalo con esa contraseña y abra los archivos que contiene',
  'nested-zip': 'es un zip dentro de otro zip; descomprima el de fuera y abra el de dentro',
  'damaged-zip': 'el zip está dañado o incompleto; descárguelo de nuevo',
  compression:
    'está comprimido de una forma que no se puede leer aquí; descomprima el zip y abra los archivos que contiene',
  'too-many-members': 'es un zip que supera el límite de {} archivos',
  inflates:
    'al descomprimirlo ocupa mucho más que un historial médico, o supera el límite de {} MB',
  'no-records': `es un zip sin ningún registro FHIR ni documento C-CDA; ${ASK_FOR_SUMMARY}`,
  'apple-part':
    'es la parte de actividad física de una exportación de la app Salud de Apple; abra el zip completo',
  'apple-empty':
    'es una exportación de la app Salud de Apple sin medicamentos ni alergias de ningún centro médico; agregue su centro en la app Salud y vuelva a exportar',
  'cannot-open': 'no se puede abrir: {}',
};

/** `{}` stands for the remark's detail. */
export const remarks: Readonly<Record<FileRemark['cause'], string>> = {
  'medication-narrative':
    'Este documento da los medicamentos solo como texto, por lo que no están en las listas. Dice: {}',
  'allergy-narrative': 'Este documento da las alergias solo como texto. Dice: {}',
  'unmatched-rows':
    'Estas líneas del documento no se pudieron relacionar con ningún medicamento de las listas. Revíselas: {}',
  unlisted: 'Este archivo contiene más información sobre medicamentos de la que aparece aquí: {}',
  'loose-medications':
    'Este archivo y otros nombran medicamentos sin decir si usted los toma, por lo que no están en las listas: {}',
  'unread-documents':
    'No se pudieron leer estos documentos adjuntos o citados. Busque también en ellos los medicamentos: {}',
  'no-list': 'Este documento no tiene lista de medicamentos. Eso no significa que no haya ninguno.',
  'earlier-visit':
    'Este documento es de una visita anterior ({}). Los medicamentos pueden haber cambiado desde entonces.',
  'only-pdf':
    'No se encontraron medicamentos en este zip, pero no se pudieron leer sus archivos PDF. Búsquelos allí: {}',
  'birth-date':
    'No se puede leer la fecha de nacimiento de este archivo. Compruebe de quién es el historial. Dice: {}',
};
