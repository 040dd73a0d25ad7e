export interface RenderOptions {
  /** The project's own templates/, whose files replace the built-in ones of the same name. */
  templatesDir?: string;
  /** For the preview: only these positions' pages. Links to anything else become plain text. */
  only?: string[];
  /** For the preview: an entry a few blocks after which a position may end. Those before are as in the whole. */
  until?: string | undefined;
  /** For the preview: each entry is a link to "nachweis://<pos>/<id>", both URI-encoded. */
  markSteps?: boolean;
  /** For the preview: the ids of the entries that the last save changed, by position. */
  highlight?: Record<string, string[]>;
}
