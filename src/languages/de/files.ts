import type { FileRemark } from '../../medications/model/index.ts';
import type { ListsCatalogue } from '../../medications/wording/index.ts';

export const problems: ListsCatalogue['problems'] = {
  empty: 'sie ist leer',
  'not-fhir': 'sie ist keine FHIR-Akte, kein C-CDA-Dokument und kein ZIP-Archiv davon',
  dstu2: 'sie ist in einer veralteten FHIR-Version vor DSTU2; exportieren Sie sie als FHIR R4',
  'error-response': 'sie enthält statt Einträgen die Fehlermeldung eines Servers: {}',
  'cut-short': 'sie bricht vorzeitig ab; laden Sie sie erneut herunter',
  malformed: 'sie ist kein gültiges {}',
  encoding: 'ihre Zeichenkodierung ist unbekannt; speichern Sie sie als UTF-8',
  doctype: 'sie enthält einen DOCTYPE, der in XML-Gesundheitsakten nicht erlaubt ist',
  'too-large': 'sie ist größer als die Grenze von {} MB',
  'too-deep': 'sie ist tiefer verschachtelt als die Grenze von {} Ebenen',
  'too-many-elements': 'sie überschreitet die Grenze von {} XML-Elementen',
  pdf: 'sie enthält nur PDF-Seiten, die sich nicht sicher lesen lassen; laden Sie im Portal Ihre Gesundheitsübersicht als XML (C-CDA) oder FHIR herunter',
  picture:
    'sie enthält nur ein Bild, das sich nicht sicher lesen lässt; laden Sie im Portal Ihre Gesundheitsübersicht als XML (C-CDA) oder FHIR herunter',
  spreadsheet:
    'sie ist eine Tabelle oder eine andere Office-Datei; laden Sie im Portal Ihre Gesundheitsübersicht als XML (C-CDA) oder FHIR herunter',
  unstructured:
    'sie ist ein klinisches Dokument ohne lesbare Abschnitte, etwa ein Scan; laden Sie im Portal stattdessen Ihre Gesundheitsübersicht herunter',
  password:
    'sie ist ein ZIP-Archiv mit Passwort; entpacken Sie es mit dem Passwort und öffnen Sie die Dateien darin',
  'nested-zip':
    'sie ist ein ZIP-Archiv in einem ZIP-Archiv; entpacken Sie das äußere und öffnen Sie das innere',
  'damaged-zip': 'das ZIP-Archiv ist beschädigt oder unvollständig; laden Sie es erneut herunter',
  compression:
    'sie ist auf eine Art gepackt, die sich hier nicht lesen lässt; entpacken Sie das ZIP-Archiv und öffnen Sie die Dateien darin',
  'too-many-members': 'sie ist ein ZIP-Archiv, das die Grenze von {} Dateien überschreitet',
  inflates:
    'sie wird entpackt weit größer als eine Gesundheitsakte oder überschreitet die Grenze von {} MB',
  'no-records':
    'sie ist ein ZIP-Archiv ohne FHIR-Akte oder C-CDA-Dokument; laden Sie im Portal Ihre Gesundheitsübersicht als XML (C-CDA) oder FHIR herunter',
  'apple-part':
    'sie ist der Fitnessteil eines Exports aus Apple Health; öffnen Sie stattdessen das ganze ZIP-Archiv',
  'apple-empty':
    'sie ist ein Export aus Apple Health ohne Einträge einer Einrichtung zu Medikamenten oder Allergien; fügen Sie Ihre Einrichtung in der Health-App hinzu und exportieren Sie erneut',
  'cannot-open': 'sie lässt sich nicht öffnen: {}',
};

export const remarks: Readonly<Record<FileRemark['cause'], string>> = {
  'medication-narrative':
    'Dieses Dokument nennt Medikamente nur als Text, daher fehlen sie in den Listen. Dort steht: {}',
  'allergy-narrative': 'Dieses Dokument nennt Allergien nur als Text. Dort steht: {}',
  'unmatched-rows':
    'Diese Zeilen des Dokuments ließen sich keinem Medikament in den Listen zuordnen. Bitte prüfen Sie sie: {}',
  unlisted: 'Diese Datei enthält mehr zu Medikamenten, als hier aufgeführt ist: {}',
  'loose-medications':
    'Diese und weitere Dateien nennen Medikamente, ohne zu sagen, ob Sie sie anwenden. Sie stehen deshalb nicht in den Listen: {}',
  'unread-documents':
    'Diese angehängten oder genannten Dokumente konnten nicht gelesen werden. Suchen Sie auch dort nach Medikamenten: {}',
  'no-list':
    'Dieses Dokument enthält keine Medikamentenliste. Das heißt nicht, dass es keine Medikamente gibt.',
  'earlier-visit':
    'Dieses Dokument betrifft einen Besuch am {}. Die Medikamente können sich seitdem geändert haben.',
  'only-pdf':
    'In diesem ZIP-Archiv wurden keine Medikamente gefunden, aber seine PDF-Dateien ließen sich nicht lesen. Sehen Sie dort nach: {}',
  'birth-date':
    'Das Geburtsdatum in dieser Datei ist nicht lesbar. Prüfen Sie, wessen Akte es ist. Dort steht: {}',
};
