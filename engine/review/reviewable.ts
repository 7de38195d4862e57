/** One thing for a person to decide. */
export interface Offer {
  /** The rule or transform that made it. */
  readonly maker: string;
  readonly risk: "safe" | "unsafe" | "suggestion";
}

/** One way to take an offer. */
export interface Option {
  /** The same for like options of all the maker's offers. */
  readonly kind: string;
  /** What it does, where the offer's message does not say. */
  readonly title?: string;
  /** Why it may change behaviour. */
  readonly caution?: string;
  /** The file's whole text with it. */
  readonly after: string;
}

/** An offer as it stands in the file's present text. */
export interface View {
  readonly line: number;
  readonly message: string;
  readonly url?: string;
  /** At least one. */
  readonly options: readonly Option[];
}

/** A file under review: all that the picker knows of fixes, suggestions or a codemod's changes. It only changes in memory. */
export interface Reviewable<Item extends Offer = Offer> {
  readonly path: string;
  readonly original: string;
  /** With all that is taken so far. */
  readonly text: string;
  /** In the order of the text. */
  readonly offers: readonly Item[];
  /** Undefined once earlier choices have made the offer pointless or wrong. */
  view(offer: Item): View | undefined;
  /** Takes each offer's option of this kind or, with no kind, the option that needs no choosing. Returns the offers taken. */
  take(offers: readonly Item[], kind?: string): Item[];
  /** Adds a comment that turns the offer's rule off at its place, and says whether that could be done. */
  disable?(offer: Item): boolean;
  /** Returns a function that brings back the present state. */
  checkpoint(): () => void;
  /** The picker has moved on, so what is costly to keep can go. */
  release?(): void;
}
