import { D, ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const to = (target, version = '3.0') =>
  schemas(version, `{A: {$ref: '${S}/B', nullable: true}, B: ${target}, C: {type: string}}`);
const at = message => ({ [`${S}/A/nullable`]: message });

testRule('codegen-nullable-ref', {
  reports: {
    'an object': [
      to('{type: object}'),
      at(
        `"anyOf: [{$ref: '${S}/B'}, {type: object, nullable: true, enum: [null]}]", or put "nullable: true" on the target.`,
      ),
    ],
    'an array, whose null member needs items': [to('{type: array, items: {}}'), at('enum: [null], items: {}}]"')],
    'a chain of references': [to(ref('C')), at('{type: string, nullable: true, enum: [null]}')],
    'a nullable target whose enum lacks null': [
      to('{type: string, nullable: true, enum: [a]}'),
      at('enum: [null]}]".'),
    ],
    'a target whose allOf rejects null': [to(`{nullable: true, allOf: [${ref('C')}]}`), at('schemas.B rejects null')],
    '2.0': [
      schemas('2.0', `{A: {$ref: '${D}/B', x-nullable: true}, B: {type: object}}`),
      { [`${D}/A/x-nullable`]: 'Put "x-nullable: true" on the target.' },
    ],
  },
  silent: {
    ...each(['{type: string, nullable: true}', '{}', '{enum: [a, null]}', ref('Missing'), ref('A')], target =>
      to(target),
    ),
    '3.1': to('{type: object}', '3.1'),
    'a nullable 2.0 target': schemas(
      '2.0',
      `{A: {$ref: '${D}/B', x-nullable: true}, B: {type: object, x-nullable: true}}`,
    ),
    'nullable: false': schemas('3.0', `{A: {$ref: '${S}/B', nullable: false}, B: {type: object}}`),
  },
});
