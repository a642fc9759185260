import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { renamingEdits } from './names.js';

/** With one keyword for both, Terser joins more declarations. The compiler has already refused writes to a constant. */
function constToLetEdits(code) {
  const edits = [];
  traverseFast(parse(code), ({ type, kind, start }) => {
    if (type === 'VariableDeclaration' && kind === 'const')
      edits.push({ start, end: start + kind.length, text: 'let' });
  });
  return edits;
}

/** Makes scripts gzip better than Terser alone does. It renames no property. `refined` lists the files worth seconds. */
export class GzipFriendlyPlugin {
  constructor({ refined }) {
    this.refined = refined;
  }

  apply({ hooks, webpack }) {
    const { name } = GzipFriendlyPlugin;
    const terserStage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
    hooks.thisCompilation.tap(name, (compilation) => {
      const editAt = (stage, editsOf) =>
        compilation.hooks.processAssets.tap({ name, stage }, (assets) => {
          for (const [file, source] of Object.entries(assets).filter(([file]) => file.endsWith('.js'))) {
            // Through webpack, so that the source map follows.
            const edited = new webpack.sources.ReplaceSource(source);
            for (const { start, end, text } of editsOf(String(source.source()), file)) {
              edited.replace(start, end - 1, text);
            }
            compilation.updateAsset(file, edited);
          }
        });
      editAt(terserStage - 1, constToLetEdits);
      editAt(terserStage + 1, (code, file) => renamingEdits(code, { refine: this.refined.includes(file) }));
    });
  }
}
