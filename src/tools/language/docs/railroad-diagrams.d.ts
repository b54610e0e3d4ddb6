declare module "railroad-diagrams" {
  export interface Part {
    toString(): string;
  }
  const parts: {
    Diagram(...items: Part[]): Part;
    Sequence(...items: Part[]): Part;
    Choice(normal: number, ...items: Part[]): Part;
    Optional(item: Part): Part;
    OneOrMore(item: Part, between?: Part): Part;
    Terminal(text: string): Part;
    NonTerminal(text: string): Part;
    Comment(text: string): Part;
    Skip(): Part;
  };
  export default parts;
}
