/** Where something stands in the user's files. */
export interface Place {
  file?: string;
  sheet?: string;
  /** From 1. In a workbook, the row. */
  line?: number;
  /** The field, column or element. */
  field?: string;
}

function describePlace({ file, sheet, line, field }: Place): string {
  const parts = [
    file,
    sheet === undefined ? undefined : `sheet “${sheet}”`,
    line === undefined ? undefined : `${sheet === undefined ? 'line' : 'row'} ${line}`,
    field,
  ];
  return parts.filter(Boolean).join(', ');
}

/** Something is wrong with what the user gave. The message is fit to show as it is. */
export class InputError extends Error {
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const where = describePlace(place);
    super(where === '' ? reason : `${where}: ${reason}`);
    this.name = 'InputError';
    this.reason = reason;
    this.place = place;
  }
}

const LONGEST_QUOTE = 60;

/** The user's text in quotes, cut short so that it cannot swamp a message. */
export function quote(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}
