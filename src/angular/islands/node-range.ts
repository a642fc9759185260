/** Nodes that stand between two comments, so that they need no wrapper and may change in number. */
export class NodeRange {
  private readonly start = document.createComment('island');
  readonly end = document.createComment('/island');

  constructor(private readonly anchor: ChildNode) {
    anchor.after(this.start, this.end);
  }

  /** Angular moves a row's own nodes alone, so the range must go after its anchor by itself. */
  follow(): void {
    if (this.anchor.nextSibling !== this.start) this.anchor.after(...this.nodes());
  }

  /** With the two comments. */
  nodes(): Node[] {
    const nodes: Node[] = [];
    for (let node: Node | null = this.start; node && node !== this.end; node = node.nextSibling) nodes.push(node);
    return [...nodes, this.end];
  }
}
