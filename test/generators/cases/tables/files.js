// Faults in the text of a file. Each cell changes the text of a valid description.
import { gives, INTEGER, object, query, ref, STRING, strings } from '../parts.js';
import { inRoom, operation } from './positions.js';

/** Text between these marks loses its quotes. */
const bare = text => `«${text}»`;

/** JSON is YAML too, but some readers go by the first character. */
const asYaml = json => `# Lamps\n${json.replace(/"«|»"/g, '')}\n`;

const inYaml = (trait, part, change = text => text) => ({
  trait,
  part,
  write: json => ['openapi.yaml', change(asYaml(json))],
});

const inJson = (trait, part, change) => ({ trait, part, write: json => ['openapi.json', change(json)] });

const inBoth = (...parts) => [inYaml(...parts), inJson(...parts)];

const DAY = bare('2020-01-01');

function ofSchemas() {
  const key = part => inYaml('unquoted-key', part);
  const value = glow => inYaml('unquoted-value', inRoom(object({ glow })));
  const chooser = name => ({
    paths: operation(gives(ref('Lamp'))).paths,
    components: {
      schemas: {
        Lamp: {
          oneOf: [ref('Gas'), ref('Oil')],
          discriminator: { propertyName: 'kind', mapping: { [bare(name)]: ref('Gas').$ref, oil: ref('Oil').$ref } },
        },
        Gas: object({ kind: STRING, jets: INTEGER }, { required: ['kind'] }),
        Oil: object({ kind: STRING, wicks: INTEGER }, { required: ['kind'] }),
      },
    },
  });
  const examples = { [bare(1)]: { value: 'dim' } };
  return [
    ...['1', 'true', 'on'].flatMap(name => [
      key(inRoom(object({ [bare(name)]: STRING, glow: STRING }))),
      key(chooser(name)),
    ]),
    key({ ...operation(gives(ref('404'))), components: { schemas: { [bare(404)]: object({ glow: STRING }) } } }),
    key(operation({ requestBody: { content: { 'application/json': { schema: STRING, examples } } } })),
    inYaml('unquoted-value', operation({ parameters: [query(bare('on'))] })),
    value(object({ on: STRING }, { required: [bare('on')] })),
    value({ ...STRING, format: 'date', default: DAY }),
    value({ default: bare('off'), ...strings('on', 'off') }),
    value(strings(DAY, 'latest')),
  ];
}

export function fileCells(version) {
  const described = operation({ summary: 'Café' });
  return [
    ...inBoth('repeated-key', described, text => text.replace('"summary"', '"summary": "Lit", "summary"')),
    ...inBoth('unreadable-file', described, text => Buffer.from(`\ufeff${text}`, 'utf16le')),
    ...inBoth('unreadable-file', described, text => Buffer.from(text, 'latin1')),
    inYaml('unreadable-file', described, text => text.replace('é', '\u0092')),
    inYaml('unreadable-file', operation({ 'x-notes': [] }), text =>
      text.replace('[]', `[${`"${'lit '.repeat(2000)}",\n`.repeat(400)} ""]`),
    ),
    inJson('unreadable-file', described, text => text.replace(/\s*\}$/, ',}')),
    inYaml('unquoted-key', operation({ responses: { [bare(200)]: { description: 'Done' } } })),
    inYaml('unquoted-value', { ...operation(), info: { version: DAY } }),
    ...(version === '2.0' ? [] : ofSchemas()),
  ];
}
