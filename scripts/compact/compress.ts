import { type MinifyOptions, minify_sync } from 'terser';
import { aliasBuiltIns, aliasUndefined, hoistArrows, sortMethods } from './arrows.ts';
import { reuseVariables } from './reuse.ts';
import { dropDeclarations, inlineConstants } from './trim.ts';

/** Variables keep their names, and no function is inlined, which would cost speed and gzip worse. */
const TERSER: MinifyOptions = {
  module: true,
  mangle: false,
  compress: {
    ecma: 2020,
    passes: 2,
    global_defs: { '@Number.parseInt': 'parseInt' },
    inline: 0,
    reduce_funcs: false,
    hoist_funs: true,
    lhs_constants: false,
    unsafe_arrows: true,
    keep_classnames: true,
  },
  format: { beautify: true, indent_level: 2, preserve_annotations: true, comments: false },
};

/** The steps that need no types, and so suit any built file. */
export function compress(code: string): string {
  const minified = minify_sync(inlineConstants(dropDeclarations(code)), structuredClone(TERSER)).code as string;
  return aliasUndefined(aliasBuiltIns(hoistArrows(sortMethods(reuseVariables(minified)))));
}
