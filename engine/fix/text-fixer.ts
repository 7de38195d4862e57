import { type Range, type Ranged, rangeOf } from "../source/ast.js";
import type { Edit, FixNote } from "./fix.js";

/** ESLint's fixer methods, and notes that a fix function may return beside its edits. */
export class TextFixer {
  insertTextBefore(node: Ranged, text: string): Edit {
    return { range: [node.range[0], node.range[0]], text };
  }

  insertTextAfter(node: Ranged, text: string): Edit {
    return { range: [node.range[1], node.range[1]], text };
  }

  insertTextBeforeRange(range: Range, text: string): Edit {
    return { range: [range[0], range[0]], text };
  }

  insertTextAfterRange(range: Range, text: string): Edit {
    return { range: [range[1], range[1]], text };
  }

  replaceText(node: Ranged, text: string): Edit {
    return { range: node.range, text };
  }

  replaceTextRange(range: Range, text: string): Edit {
    return { range, text };
  }

  remove(node: Ranged): Edit {
    return { range: node.range, text: "" };
  }

  removeRange(range: Range): Edit {
    return { range, text: "" };
  }

  /** Marks the fix as one that cannot be shown safe. No reason, no mark. */
  unsafe(reason: string | false | null | undefined): FixNote | undefined {
    return reason ? { unsafe: reason } : undefined;
  }

  /** Offers no fix, and tells the user why. */
  refuse(reason: string): FixNote {
    return { refusal: reason };
  }

  /** The fix relies on this code staying as it is, so a fix that edits it goes into another pass. */
  claim(place: Ranged | Range): FixNote {
    return { claim: rangeOf(place) };
  }

  /** The fix shifts these lines, so a fix that adds a line among them, at the old indent, goes into another pass. */
  reindents(place: Ranged | Range): FixNote {
    return { reindents: rangeOf(place) };
  }
}
