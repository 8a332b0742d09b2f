import { api, paths } from '../support/documents';
import { testRule } from '../support/rule';

testRule('codegen-path-template-portability', {
  reports: {
    'an operator whose parameter has the plain name': [
      paths('3.2', `/{+p}: {parameters: [{name: p, in: path}]}`),
      { '#/paths/~1{+p}': 'nothing has that name. Write "/{p}"' },
    ],
    'a literal name that only a query parameter has': [
      paths('3.2', `/{+p}: {parameters: [{name: +p, in: query}]}`),
      { '#/paths/~1{+p}': '' },
    ],
    'a server URL': [api('3.2', `servers: [{url: '/{+v}', variables: {v: {default: a}}}]`), { '#/servers/0/url': '' }],
  },
  silent: {
    '3.1': paths('3.1', `/{+p}: {}`),
    "the path item's parameter of that name": paths('3.2', `/{+p}: {parameters: [{name: +p, in: path}]}`),
    'a referenced parameter of an additional operation': api(
      '3.2',
      `
      paths:
        /{p*}: {additionalOperations: {COPY: {parameters: [{$ref: '#/components/parameters/P'}]}}}
      components: {parameters: {P: {name: p*, in: path}}}`,
    ),
    'a server variable of that name': api('3.2', `servers: [{url: '/{+v}', variables: {+v: {default: a}}}]`),
  },
});
