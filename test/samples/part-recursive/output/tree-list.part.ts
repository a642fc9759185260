import { ChangeDetectionStrategy, Component, Input, forwardRef, input } from '@angular/core';
import { BpItems } from 'borderpost/angular';
import { TreeNodePart } from './tree-node.part';

@Component({
  selector: 'tree-list',
  imports: [BpItems, forwardRef(() => TreeNodePart)],
  templateUrl: './tree-list.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TreeListPart {
  readonly nodes = input<unknown>();
  @Input() onPick: any = () => undefined;
}
