import { api, S, schema } from '../support/documents';
import { lint } from '../support/lint';
import { each, testRule } from '../support/rule';

const second = (word, more = 'type: string') => schema('3.0', `{${more}, enum: [SE, ${word}]}`);

testRule('codegen-yaml-scalar', {
  reports: {
    ...each(['yes', 'No', 'ON', 'off', 'NULL'], word => [second(word), { [`${S}/A/enum/1`]: `Write '${word}'.` }]),
    'an enum without a type': [second('NO', 'title: A'), { [`${S}/A/enum/1`]: 'a boolean' }],
    'a parameter of 2.0, in a block': [
      api('2.0', 'parameters:\n  P:\n    type: string\n    enum:\n      - on # lit'),
      { '#/parameters/P/enum/0': '' },
    ],
    'another file': [
      { 'openapi.yaml': schema('3.1', '{$ref: a.yaml}'), 'a.yaml': 'enum: [on]' },
      { 'a.yaml#/enum/0': '' },
    ],
  },
  silent: {
    ...each(["'NO'", '"on"', '!!str NO', 'nO', 'NOR', 'y', 'null', '~', "'NULL'"], word => second(word)),
    'a boolean enum': schema('3.0', '{type: boolean, enum: [yes]}'),
    'NULL where null is admitted': second('NULL', 'type: string, nullable: true'),
    'NULL among lower-case values': schema('3.0', '{type: string, enum: [a, NULL]}'),
    JSON: { 'a.json': { openapi: '3.0.0', components: { schemas: { A: { type: 'string', enum: ['NO'] } } } } },
  },
});

test('codegen-nullable-enum leaves a NULL that was meant as text to this rule', async () => {
  expect((await lint(second('NULL'))).map(({ rule }) => rule)).toEqual(['codegen-yaml-scalar']);
});
