import type { ConcernsCatalogue } from '../../medications/wording/index.ts';
import { theDate } from './articles.ts';

/** "Y" becomes "e" before the sound of an i: "codeína e ibuprofeno", but "zinc y hierro". */
const withE = (names: string): string => names.replace(/ y (?=h?[ií](?![aeo]))/gi, ' e ');

export const concerns: ConcernsCatalogue = {
  duplicate: (other) =>
    `Puede que este medicamento sea el mismo que “${other}”. Antes de tomar los dos, pregunte hoy a su farmacéutico cuál debe tomar.`,
  shared: (other, substances) =>
    `Tanto este medicamento como “${other}” contienen ${withE(substances) || 'la misma sustancia'}. Pregunte a su farmacéutico si debe tomar los dos.`,
  prohibited: (subject) =>
    `Su historial dice que no tome “${subject}”, y eso incluye este medicamento. Consulte hoy a su equipo médico, antes de la próxima dosis.`,
  stopped: (other, date, reason) =>
    `Un registro posterior${date && ` (${date})`} dice que se suspendió “${other}”${reason && `, por este motivo: “${reason}”`}. Pregunte hoy a su equipo médico si debe seguir tomando este medicamento.`,
  supplied: (other) =>
    `La última vez, la farmacia entregó “${other}”, que no es lo que se recetó, así que la cantidad que debe tomar puede ser otra. Lea la etiqueta y consulte hoy a su farmacéutico.`,
  allergy: (allergy) =>
    `En su historial consta una alergia o intolerancia a “${allergy}”, y eso incluye este medicamento. Consulte hoy a su equipo médico, antes de la próxima dosis.`,
  weekly: (substance) =>
    `Esta sustancia (${substance}) suele tomarse una vez a la semana, pero estas instrucciones indican tomarla más a menudo. Consulte hoy a su farmacéutico, antes de la próxima dosis.`,
  old: (date) =>
    `No se ha anotado nada sobre este medicamento desde ${theDate(date)}. Si ya no lo toma, avise a su equipo médico.`,
};
