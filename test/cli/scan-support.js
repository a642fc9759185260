import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeApp } from './support.js';

/** Scans `{ file: text }`, or one script. */
export const scan = (files, options) =>
  scanApp(writeApp(typeof files === 'string' ? { 'app.js': files } : files), options);

/** A script whose config block has this body. */
export const config = (body, injected = '$stateProvider') =>
  `angular.module('app').config(function (${injected}) {\n${body}\n});`;

/** Each state as `name url <parent`, with `!` for an abstract one and `?` for a conditional one. */
export const outline = ({ states }) =>
  states.map(({ name, url, parent, abstract, conditional }) =>
    [`${name}${abstract ? '!' : ''}${conditional ? '?' : ''}`, url, parent && `<${parent}`].filter(Boolean).join(' '),
  );

export const at = ({ file, line }) => `${file}:${line}`;

export const gapsOf = ({ unresolved }) => unresolved.map((gap) => `${gap.kind} ${at(gap)}`);

export const namesOf = (list) => list.map(({ name }) => name);

/** A value of the model as it is printed. */
export const plain = (value) => JSON.parse(JSON.stringify(value));
