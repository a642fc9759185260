import { ChangeDetectionStrategy, Component, Input, forwardRef, input } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { TreeListPart } from './tree-list.part';

@Component({
  selector: 'tree-node',
  imports: [BpText, forwardRef(() => TreeListPart)],
  templateUrl: './tree-node.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TreeNodePart {
  readonly node = input<any>();
  @Input() onPick: any = () => undefined;
}
