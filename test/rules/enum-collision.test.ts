import { paths, S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const withKeywords = text => schema('3.0', `{${text}}`);

testRule('codegen-enum-collision', {
  reports: {
    'a sort order': [withKeywords('enum: [asc, up, -asc]'), { [`${S}/A/enum/2`]: '"asc" and "-asc" both become Asc' }],
    signs: [withKeywords(`enum: ['+1', '-1']`), { [`${S}/A/enum/1`]: '' }],
    case: [withKeywords('enum: [null, on, ON, ON]'), { [`${S}/A/enum/2`]: '' }],
    'values that are equal in capitals': [withKeywords('enum: [MWH, MWh]'), { [`${S}/A/enum/1`]: 'both become MWH' }],
    'names that are equal too': [withKeywords('enum: [a, A], x-enum-varnames: [X, X]'), { [`${S}/A/enum/1`]: '' }],
    'a 2.0 parameter and its items': [
      paths('2.0', `/a: {parameters: [{enum: [a, A]}, {items: {enum: [b, B]}}]}`),
      { '#/paths/~1a/parameters/0/enum/1': '', '#/paths/~1a/parameters/1/items/enum/1': '' },
    ],
  },
  silent: each(
    [
      'enum: [a, a]',
      'enum: [MWH, MWh], x-enum-varnames: [Loud, Quiet]',
      'enum: [1, -1]',
      `enum: ['<', '>', '']`,
      'enum: [赤, 青]',
      'enum: [asc, -asc], x-enum-varnames: [Up, Down]',
      'enum: [asc, -asc], x-enumNames: [Up, Down]',
      'enum: [asc, -asc], x-ms-enum: {values: [{value: -asc, name: Down}]}',
      'example: {enum: [a, A]}',
    ],
    withKeywords,
  ),
});
