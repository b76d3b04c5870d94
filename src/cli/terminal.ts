/** Control characters and direction overrides, with which a record could redraw the terminal or reorder a dose. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text from outside as one line that a terminal only prints. */
export function plainLine(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, '\ufffd');
}
