// The package has no types. These cover what xml.ts uses.
declare module 'saxen' {
  export class Parser {
    on(
      event: 'openTag',
      hook: (name: string, getAttributes: () => Record<string, string>) => void,
    ): void;
    on(event: 'closeTag' | 'text' | 'cdata' | 'comment', hook: (value: string) => void): void;
    on(
      event: 'error' | 'warn',
      hook: (error: Error, getContext: () => { line: number }) => void,
    ): void;
    parse(xml: string): void;
  }
}
