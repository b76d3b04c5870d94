/** The help page. */
import type { HelpWords } from '../en/help.ts';

export const help: HelpWords = {
  back: 'Volver',
  listsTitle: 'Qué significan las listas',
  lists: {
    avoid: 'Según su historial, no debe tomar estos medicamentos.',
    review:
      'Sus registros se contradicen o no son claros sobre estos medicamentos. Consulte antes de empezar, dejar o cambiar alguno.',
    active: 'Según su historial, usted los toma ahora.',
    paused: 'Están en pausa, no suspendidos del todo. Pregunte cuándo debe volver a tomarlos.',
    planned: 'Empiezan más adelante o solo se han propuesto.',
    historical: 'Ya terminaron o se suspendieron. Están aquí para que pueda consultarlos.',
  },
  checks: {
    title: 'Qué revisa Medlist',
    paragraphs: [
      'Medlist busca sustancias repetidas, medicamentos que coincidan con una alergia o con un aviso de “no tomar”, una lista corta de medicamentos que no deben combinarse, instrucciones que se contradigan y cantidades que parezcan un error. En caso de duda, no muestra la dosis. Eso nunca significa que deba dejar el medicamento: consulte a su farmacéutico o a su equipo médico.',
      'Un modelo de IA escribió sus reglas, y ningún profesional sanitario las ha revisado. Medlist solo conoce las interacciones más graves, y su lista avisa si esa revisión está desactivada. No revisa si una dosis es adecuada para usted, y no conoce todos los nombres. Que no haya una advertencia no significa que no haya riesgo.',
    ],
  },
  data: {
    title: 'Adónde van sus datos',
    paragraphs: [
      'Usted inicia sesión con su centro médico, así que Medlist nunca ve su contraseña. Su historial pasa por el servidor de Medlist para llegar a esta página, pero no se guarda allí. El servidor solo guarda la sesión, cifrada, hasta que usted la cierra o hasta que vence.',
      'Los archivos que abre se quedan en su dispositivo. Medlist no rastrea su actividad, y su navegador no guarda nada de su historial.',
    ],
  },
  download: {
    title: 'Cómo descargar su historial',
    steps: [
      'Inicie sesión en el portal del paciente de su centro médico.',
      'Busque “Descargar mi historial”, “Resumen de salud” o “Registros de visitas”. En inglés: “Download my record”, “Health summary” o “Visit records”.',
      'Elija la descarga en XML, C-CDA o zip. Medlist no puede leer un PDF. Si le ofrecen proteger el archivo con una contraseña, no la ponga.',
      'En la página de inicio de Medlist, elija ese archivo. No hace falta descomprimirlo.',
    ],
    apple:
      'En un iPhone con historiales médicos en la app Salud, toque su foto, luego “Exportar todos los datos de salud”, y guarde el zip en Archivos.',
  },
};
