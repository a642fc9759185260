/** How a part's template shows its user's content. */
export interface Transclusion {
  /** By name, the tag that fills each. */
  slots: Record<string, string>;
  /** The content comes as templates, where it would otherwise be projected. */
  isDeferred: boolean;
}

declare module './template-app.js' {
  interface TemplateApp {
    transclusion?: Transclusion;
  }
}
