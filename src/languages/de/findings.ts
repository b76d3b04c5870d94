import type { FindingsCatalogue } from '../../medications/wording/index.ts';
import { harms } from './harms.ts';

const CHECK_DOSE =
  'Der Eintrag könnte falsch sein. Prüfen Sie das Etikett und fragen Sie noch heute, vor der nächsten Dosis, in Ihrer Apotheke.';
const ASK_WHICH =
  'Vielleicht ersetzt eines das andere. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam, welches gilt.';

export const findings: FindingsCatalogue = {
  sentences: {
    'not-understood':
      'Ein Teil dieses Eintrags ist nicht lesbar. Fragen Sie Ihr Behandlungsteam, was für Sie gilt.',
    allergy: ({ allergy }) =>
      `Ihre Akte nennt eine Allergie oder Unverträglichkeit gegen „${allergy}“, und das betrifft dieses Medikament. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam.`,
    conflict:
      'Die Einträge widersprechen sich. Fragen Sie Ihr Behandlungsteam, bevor Sie etwas beginnen, absetzen oder ändern.',
    prohibited: ({ other }) =>
      `Laut Ihrer Akte sollen Sie „${other}“ nicht nehmen, und das betrifft dieses Medikament. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam.`,
    stopped: ({ other, date, reason }) =>
      `Laut einem anderen Eintrag${date && ` (${date})`} wurde „${other}“ abgesetzt${reason && ` (Grund: „${reason}“)`}. Fragen Sie heute Ihr Behandlungsteam, ob Sie dieses Medikament weiter nehmen sollen.`,
    held: ({ other, date, reason }) =>
      `Laut einem anderen Eintrag${date && ` (${date})`} ist „${other}“ pausiert${reason && ` (Grund: „${reason}“)`}. Fragen Sie heute Ihr Behandlungsteam, ob Sie dieses Medikament weiter nehmen sollen.`,
    weekly: ({ substance }) =>
      `${substance} wird meist nur einmal pro Woche angewendet, laut dieser Anweisung aber öfter. Fragen Sie noch heute, vor der nächsten Dosis, in Ihrer Apotheke.`,
    'no-unit': `Die Anweisung nennt eine Zahl ohne Einheit, deshalb ist die Menge unklar. ${CHECK_DOSE}`,
    'wrong-unit': `Die Einheit in der Anweisung passt nicht zu dieser Form des Medikaments. ${CHECK_DOSE}`,
    'too-much': `Die Menge für eine Dosis wirkt ungewöhnlich groß. ${CHECK_DOSE}`,
    'too-little': `Die Menge für eine Dosis wirkt ungewöhnlich klein. ${CHECK_DOSE}`,
    'too-often': `Dieses Medikament wird normalerweise seltener angewendet, als die Anweisung sagt. ${CHECK_DOSE}`,
    'over-ceiling': ({ substance }) =>
      `Die Anweisung ergibt für einen Tag ungewöhnlich viel ${substance}. ${CHECK_DOSE}`,
    'over-together': ({ other, substance }) =>
      `Zusammen mit „${other}“ ergibt das für einen Tag ungewöhnlich viel ${substance}. ${CHECK_DOSE}`,
    'over-maximum': `Die Dosen ergeben mehr als die Höchstmenge in derselben Anweisung. ${CHECK_DOSE}`,
    duplicate: ({ other }) =>
      `Dies ist vielleicht dasselbe Medikament wie „${other}“. Fragen Sie heute in Ihrer Apotheke, welches gilt, bevor Sie beide nehmen.`,
    'listed-again': ({ other }) =>
      `Dies ist dasselbe Medikament wie „${other}“. Die Dosen stehen dort. Nehmen Sie nicht beide.`,
    'due-once': ({ other }) =>
      `Dieses Medikament steht auch als „${other}“ in der Liste. Es ist ein und dasselbe, nehmen Sie also nicht beide. Lassen Sie Ihre Packungen in der Apotheke prüfen.`,
    'never-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'maybe-together': ({ pair, harm }) => `${pair} ${harm}. ${ASK_WHICH}`,
    'same-job': ({ pair, harm }) =>
      `${pair} ${harm}. Beide haben dieselbe Aufgabe. Fragen Sie in Ihrer Apotheke, ob beide vorgesehen sind.`,
    replaced:
      'Ein anderes Medikament oder eine andere Stärke ersetzt dieses. Fragen Sie Ihr Behandlungsteam, bevor Sie beide anwenden.',
    'status-unknown':
      'Der Eintrag sagt nicht, ob Sie es anwenden sollen. Fragen Sie Ihr Behandlungsteam.',
    unconfirmed: 'Das ist nicht bestätigt. Fragen Sie Ihr Behandlungsteam, bevor Sie etwas ändern.',
    'filled-only':
      'Dieses Medikament steht nur in den Daten der Apotheke. Wenn Sie es nehmen, sagen Sie es Ihrem Behandlungsteam.',
    paused: 'Dieses Medikament ist pausiert. Fragen Sie Ihr Behandlungsteam, wann es weitergeht.',
    'several-directions':
      'Es gibt mehrere Anweisungen. Zählen Sie sie nicht zusammen. Fragen Sie Ihr Behandlungsteam, welche gilt.',
    'directions-differ':
      'Der Text der Anweisung und die codierten Angaben widersprechen sich. Fragen Sie heute in Ihrer Apotheke nach, was gilt.',
    supplied: ({ other }) =>
      `Die Apotheke hat zuletzt „${other}“ abgegeben. Das weicht von der Verordnung ab, die Menge kann also eine andere sein. Lesen Sie das Etikett und fragen Sie heute in Ihrer Apotheke.`,
    'may-be-finished':
      'Die Verordnung liegt länger zurück und ist vielleicht beendet. Fragen Sie Ihr Behandlungsteam.',
    'allergy-related': ({ own, allergy }) =>
      `Ihre Akte nennt eine Allergie oder Unverträglichkeit gegen „${allergy}“. „${own}“ ist damit verwandt und kann dieselbe Reaktion auslösen. Fragen Sie noch heute, vor der nächsten Dosis, in Ihrer Apotheke.`,
    'allergy-noted': ({ own, allergy }) =>
      `Eine Notiz zu Ihrer Allergie „${allergy}“ nennt „${own}“ oder ein verwandtes Mittel. Es könnte also eine Reaktion auslösen. Fragen Sie noch heute, vor der nächsten Dosis, Ihr Behandlungsteam.`,
    interaction: ({ pair, harm }) =>
      `${pair} ${harm}. Fragen Sie heute in Ihrer Apotheke, ob Sie beide nehmen dürfen, und setzen Sie kein verordnetes Medikament von sich aus ab.`,
    shared: ({ other, substances, ceiling }) =>
      `Dieses Medikament und „${other}“ enthalten beide ${substances || 'denselben Wirkstoff'}.${ceiling && ` Zusammen könnten sie die Höchstmenge für einen Tag überschreiten (${ceiling}), und Ihre eigene Grenze kann niedriger sein.`} Fragen Sie in Ihrer Apotheke, ob beide vorgesehen sind.`,
    'ended-by-date':
      'Das Enddatum ist vorbei. Wenn Sie es noch anwenden, sagen Sie es Ihrem Behandlungsteam.',
    'prescription-expired':
      'Das Rezept ist abgelaufen. Fragen Sie Ihr Behandlungsteam, ob Sie ein neues brauchen.',
    old: ({ date }) =>
      `Der letzte Eintrag dazu ist alt (${date}). Sagen Sie es Ihrem Behandlungsteam, wenn Sie es nicht mehr nehmen.`,
    'given-by-clinic':
      'Es wird in einer Klinik oder Praxis verabreicht. Fragen Sie Ihr Behandlungsteam, bevor Sie es zu Hause anwenden.',
    'patient-reported':
      'Diese Angabe stammt von Ihnen oder von Dritten. Melden Sie Änderungen Ihrem Behandlungsteam.',
    unnamed: 'Der Eintrag nennt keinen Namen. Fragen Sie Ihr Behandlungsteam, was gemeint ist.',
    'not-checked':
      'Medlist kennt nicht alle Wirkstoffe dieses Medikaments und konnte es deshalb nicht vollständig mit Ihren Allergien und anderen Medikamenten abgleichen.',
    deceased:
      'Laut Akte ist diese Person verstorben, deshalb wird keine Dosis angezeigt. Falls das nicht stimmt, sagen Sie es bitte der Praxis.',
    note: 'Eine Notiz zu diesem Medikament könnte es beenden oder ändern. Bitte lesen Sie die Notiz und fragen Sie im Zweifel in Ihrer Praxis nach.',
    'stop-words':
      'In der Anweisung ist von Absetzen, Pausieren oder Ändern die Rede. Bitte lesen Sie sie und fragen Sie im Zweifel in Ihrer Praxis nach.',
    condition:
      'Die Dosis hängt vielleicht von einer Bedingung ab. Halten Sie sich an die schriftliche Anweisung und fragen Sie im Zweifel in der Apotheke nach.',
    'other-language':
      'Die Anweisung enthält Wörter, die Medlist nicht kennt. Halten Sie sich an den Text oder fragen Sie in der Apotheke nach.',
    'unclear-words':
      'Medlist konnte aus dieser Anweisung keine Dosis ablesen. Halten Sie sich an den Text oder fragen Sie in der Apotheke nach.',
    faulty:
      'Ein Teil der Anweisung ist nicht lesbar oder passt nicht zum Rest. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
    'which-day':
      'Das wird nicht jeden Tag angewendet, und die Akte nennt die Tage nicht. Bleiben Sie bei Ihren gewohnten Tagen oder fragen Sie in der Apotheke nach.',
    'unclear-time':
      'Medlist kann die Tageszeit nicht bestimmen. Halten Sie sich an die Anweisung oder fragen Sie in der Apotheke nach.',
    'course-unknown':
      'Aus der Akte geht nicht hervor, wie weit Sie mit dieser Behandlung sind. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
    'course-over':
      'Der Zeitraum der Anweisung ist vielleicht abgelaufen. Bitte fragen Sie in Ihrer Praxis, ob Sie weitermachen sollen.',
    'not-an-amount':
      'Die Akte nennt keine eindeutige Menge für eine Dosis. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
    overlap:
      'Die Akte enthält für heute mehr als eine Anweisung. Bitte fragen Sie in Ihrer Praxis oder Apotheke, welche gilt.',
    'over-limit':
      'Die Dosen würden eine Grenze aus derselben Anweisung überschreiten. Bitte fragen Sie vor der Anwendung in der Apotheke nach.',
    'no-directions':
      'In der Akte steht keine Anweisung. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
    'no-rhythm':
      'In der Akte steht nicht, wie oft Sie das anwenden sollen. Bitte fragen Sie in Ihrer Praxis oder Apotheke nach.',
    'count-open':
      'Die Anweisung nennt keine feste Zahl von Dosen pro Tag. Halten Sie sich an den Text.',
  },
  marks: {
    'patient-reported': 'Eigene Angabe',
    'prescription-expired': 'Rezept abgelaufen',
    'ended-by-date': 'Enddatum vorbei',
    old: 'Letzter Eintrag',
  },
  together: (one, other) => `Die gleichzeitige Anwendung von „${one}“ und „${other}“`,
  harms: { ...harms, sideEffects: 'kann mehr Nebenwirkungen bringen, ohne mehr zu helfen' },
  urgent:
    'Bei diesem Medikament kann auch eine ausgelassene Dosis schaden. Wenn Sie unsicher sind, was Sie nehmen sollen, fragen Sie noch heute.',
  unnamedAllergen: 'Stoff nicht genannt',
  checks: {
    medicines: (names) =>
      `Von diesen Medikamenten kennt Medlist nicht alle Wirkstoffe und konnte sie deshalb nicht vollständig prüfen: ${names}.`,
    warnings: (names) =>
      `Mit diesen Allergien oder Verboten konnte Medlist Ihre Medikamente nicht abgleichen: ${names}.`,
    noInteractions: 'Wechselwirkungen prüft Medlist hier nicht.',
    advice: 'Zeigen Sie die ganze Liste in Ihrer Apotheke.',
    modelWritten:
      'Warnungen zu verwandten oder kombinierten Medikamenten stammen aus einer kurzen Liste von Regeln, die ein KI-Modell geschrieben hat. Keine medizinische Fachperson hat sie geprüft.',
  },
};
