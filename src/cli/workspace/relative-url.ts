import path from 'node:path';

// Parentheses would end a Markdown link, and a lone surrogate cannot be encoded.
const encode = (segment: string): string =>
  encodeURIComponent(Buffer.from(segment).toString()).replace(
    /[()'*!]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export const relativeUrl = (folder: string, file: string): string =>
  path.relative(folder, file).split(path.sep).map(encode).join('/');
