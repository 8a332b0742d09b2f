import { api, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

testRule('codegen-component-key', {
  reports: {
    ...each(['Page[Song]', 'Page Song', 'Page«Song»'], key => [
      schemas('3.0', `'${key}': {}`),
      { [`${S}/${key}`]: 'Rename it to "PageSong".' },
    ]),
    'a name whose plain form is taken': [schemas('3.1', `{'A B': {}, AB: {}}`), { [`${S}/A B`]: '"ABModel"' }],
    'another script': [schemas('3.1', '名前: {}'), { [`${S}/名前`]: 'Rename it.' }],
  },
  silent: {
    ...each(['a.b-c_D9', '404'], key => schemas('3.0', `'${key}': {}`)),
    'a definition of 2.0': schemas('2.0', `'Page[Song]': {}`),
    'another section, which most generators take': api('3.0', 'components: {responses: {Not found: {}}}'),
    'a property': schemas('3.0', `A: {properties: {'a b': {}}}`),
  },
});
