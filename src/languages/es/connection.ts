/** Signing in, and the end of a connection. */
import type { ConnectionWords } from '../en/connection.ts';
import { atClock } from './articles.ts';

export const connection: ConnectionWords = {
  session: {
    ending: (time) => `Su sesión se cerrará ${atClock(time)} para proteger su privacidad.`,
    stay: 'Mantener la sesión abierta',
    last: 'No se puede prolongar. Si necesita su lista, imprímala o guárdela ahora.',
    failed: 'No funcionó. Revise su conexión a internet e inténtelo de nuevo.',
    expired: {
      title: 'Esta conexión ha terminado',
      text: 'Para ver sus medicamentos, vuelva a iniciar sesión o abra Medlist desde su portal del paciente.',
    },
    'signed-out': {
      title: 'Su sesión está cerrada',
      text: 'Medlist no ha guardado nada de su historial.',
    },
    unreachable: {
      title: 'No pudimos obtener su lista de medicamentos',
      text: 'Revise su conexión a internet e inténtelo de nuevo.',
    },
  },

  launch: {
    newTab: 'Abrir en una pestaña nueva',
    help: 'Ayuda de su centro médico',
    problems: {
      'unknown-provider': {
        title: 'No conocemos este centro médico',
        text: 'Esta copia de Medlist no está configurada para el centro de su enlace. Busque el suyo en la página de inicio.',
      },
      'provider-unreachable': {
        title: 'Su centro médico no responde',
        text: 'Puede que su sistema esté saturado o fuera de servicio. Inténtelo de nuevo en unos minutos.',
      },
      'access-denied': {
        title: 'Medlist no recibió permiso',
        text: 'Medlist solo puede mostrar sus medicamentos si usted y su centro médico lo permiten. No se compartió nada.',
      },
      'sign-in-failed': {
        title: 'No se pudo iniciar sesión',
        text: 'Su centro médico no aceptó el inicio de sesión. Inténtelo de nuevo. Si sigue ocurriendo, avise a su centro.',
      },
      'launch-expired': {
        title: 'Este inicio de sesión ya no es válido',
        text: 'Tardó demasiado, ya se había usado o empezó en otro navegador. Vuelva a empezar.',
      },
      'needs-new-tab': {
        title: 'Medlist necesita su propia pestaña',
        text: 'No puede iniciar sesión dentro de esta página. Para continuar, abra Medlist en una pestaña nueva.',
      },
      'no-patient': {
        title: 'No se eligió a ningún paciente',
        text: 'Su centro médico no indicó de quién son los medicamentos que hay que mostrar. Vuelva a empezar y elija a una persona.',
      },
      'too-many-launches': {
        title: 'Hay demasiados inicios de sesión en este momento',
        text: 'Espere un minuto e inténtelo de nuevo.',
      },
      misconfigured: {
        title: 'Medlist tiene un problema',
        text: 'No es culpa suya. Inténtelo más tarde o avise a quien le dio este enlace.',
      },
    },
  },
};
