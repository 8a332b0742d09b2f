import { isExchanged } from '../description/used';
import { orvalZodNaming } from './naming/orval';
import { orval } from './orval';
import { variantOf } from './variant';

export const orvalZod = variantOf(orval, {
  id: 'orval-zod',
  naming: orvalZodNaming,
  tolerates: {
    text: 'what no operation takes as JSON, a form or an argument, or returns so as its first success',
    test: (node, api) => !isExchanged(node, api),
    failures: ['broken'],
  },
  copesWith: [
    'structured-text-body',
    'binary-or-structured-body',
    'renamed-form',
    'own-member',
    'path-parameter-starts-with-digit',
    'operation-without-identifier',
    'parameter-named-like-body',
    'reserved-path-parameter-name',
    'parameter-enum-collision',
    'repeated-path-variable',
    'reserved-type-name',
    'reserved-operation-name',
    'content-type-parameter',
    'structured-text-response',
    'helper-collision',
    'payloads-from-paths',
  ],
  traits: { 'operation-collision': { outcome: 'broken' } },
});
