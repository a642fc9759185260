import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpText } from 'borderpost/angular';
import { CountDownPart } from './count-down.part';
import { TreeNodePart } from './tree-node.part';

@Component({
  selector: 'app-part-recursive-screen',
  imports: [BpText, CountDownPart, TreeNodePart],
  templateUrl: './part-recursive.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartRecursiveScreen {
  root = { name: 'root', children: [{ name: 'twig', children: [{ name: 'leaf' }] }] };
  picked: any;
}
