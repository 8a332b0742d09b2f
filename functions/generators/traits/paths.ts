// Paths, and how their variables agree with their parameters.
import { faultyPaths } from '../../advice/path';
import { declaring, literalParameterFaults, variablesIn } from '../../advice/path-parameters';
import { setKey } from '../../advice/set-key';
import { type Api, nodesOf } from '../../document/api';
import { asText } from '../../document/json';
import { at, child, entries, type Node, pathOf, resolve } from '../../document/node';
import { parametersOf, pathEntries } from '../../document/operations';
import { describe, quote } from '../../report/text';
import { firstOfEach } from '../../support/collections';
import { endpoints, parametersIn, type TypedParameter } from '../description/endpoints';
import { measured } from '../measured';
import { type Sighting, trait } from '../trait';

function pathsMatching(api: Api, pattern: RegExp, what: string): Sighting[] {
  const matching = endpoints(api).filter(({ path }) => pattern.test(path));
  return firstOfEach(matching, ({ route }) => route).map(({ route }) => ({ at: at(route), what }));
}

/** The name that a generator reads between braces, once it has taken off the operators that it knows. */
function nameIn(expression: string, operators: readonly string[]): string {
  const inside = expression.slice(1, -1);
  if (inside.endsWith('+') && operators.includes('+ at the end')) return inside.slice(0, -1);
  const rest = inside.endsWith('*') && operators.includes('*') ? inside.slice(0, -1) : inside;
  return rest.charAt(0) !== '*' && operators.includes(rest.charAt(0)) ? rest.slice(1) : rest;
}

function precedesOneWithoutDefault({ parameter, endpoint }: TypedParameter): boolean {
  const variables = variablesIn(endpoint.path);
  const later = variables.slice(variables.indexOf(asText(parameter.fields.name)) + 1);
  return parametersOf(endpoint)
    .filter(use => use.parameter.fields.in === 'path' && later.includes(use.name))
    .some(use => resolve(child(use.parameter, 'schema'))?.fields.default === undefined);
}

/** One that its path has no variable for is another trait. A shared one is taken to have its variable. */
function standsInItsPath(parameter: Node): boolean {
  const [section, path = ''] = pathOf(parameter);
  return section !== 'paths' || variablesIn(path).includes(asText(parameter.fields.name));
}

function refersToParameter(operation: Node): boolean {
  return [operation, operation.parent].some(owner => entries(owner, 'parameters').some(({ ref }) => ref !== undefined));
}

export const PATH_TRAITS = {
  'path-without-slash': measured({
    summary: 'A key under "paths" that does not start with "/".',
    cure: 'Write "/" before it',
    table: 'malformed',
    cellsIn: api =>
      pathEntries(api)
        .filter(({ key }) => !key.startsWith('/'))
        .map(route => ({ at: at(route), row: 'a path', what: 'This path does not start with "/"' })),
  }),

  'undeclared-path-variable': trait<{ writtenOutOnly?: true }>({
    kind: 'unsupported',
    summary: 'A variable in a path for which its operation has no path parameter.',
    arguments: { writtenOutOnly: 'only if no parameter is a "$ref", which it takes for the missing one' },
    cure: 'Declare it under "parameters", with "in: path" and "required: true"',
    find: (api, row) =>
      literalParameterFaults(api)
        .filter(({ cause, at: { node } }) => cause === 'undeclared' && !(row.writtenOutOnly && refersToParameter(node)))
        .map(fault => ({ ...fault, fix: declaring(api, fault) })),
  }),

  'unused-path-parameter': trait({
    kind: 'unsupported',
    summary: 'A path parameter for which the path has no variable.',
    cure: 'Add the variable to the path, or change the parameter\'s "in"',
    find: api => literalParameterFaults(api).filter(({ cause }) => cause === 'unused'),
  }),

  'operator-in-path': trait<{ understands: readonly string[] }>({
    kind: 'unsupported',
    summary: 'Braces in a path that hold more than the name of a parameter, such as "{+path}".',
    cure: 'Write only the name of a path parameter between braces',
    arguments: { understands: 'but for the operators' },
    *find(api, { understands }) {
      for (const { at: place, faults, parameters = [] } of faultyPaths(api)) {
        const unmatched = faults
          .filter(({ text }) => /^\{[^{}]+\}$/.test(text))
          .find(({ text }) => !parameters.some(({ name }) => name === nameIn(text, understands)));
        if (unmatched === undefined) continue;
        yield { at: place, what: `No parameter has the name that is read from ${quote(unmatched.text, 60)}` };
      }
    },
  }),

  'repeated-path-variable': trait({
    kind: 'unsupported',
    summary: 'A path that has one variable twice.',
    cure: 'Give each a name and a parameter of its own',
    find: api => pathsMatching(api, /(\{[^{}]+\}).*\1/, 'This path has one variable twice'),
  }),

  'dollar-before-path-variable': trait({
    kind: 'unsupported',
    summary: 'A "$" before a variable in a path, which a template literal takes for its own.',
    cure: 'Write "%24" for it in the path',
    find: api =>
      pathsMatching(api, /\$\{/, 'This path has "$" before a variable, which a template literal takes for its own'),
  }),

  'optional-path-parameter': measured({
    summary: 'A path parameter without "required: true".',
    cure: 'Write "required: true" in the parameter',
    table: 'malformed',
    cellsIn: api =>
      nodesOf(api, 'Parameter')
        .filter(({ ref, fields }) => ref === undefined && fields.in === 'path' && fields.required !== true)
        .filter(standsInItsPath)
        .map(node => ({
          at: at(node),
          row: node.keys.includes('required') ? '"required: false"' : 'no "required"',
          what: 'This path parameter is not required',
          fix: setKey(node, 'required', true, `made ${describe(node)} required`),
        })),
  }),

  'early-path-default': trait({
    kind: 'unsupported',
    summary: 'A path parameter with a default before one without, an order that arguments cannot have.',
    cure: 'Remove the default from its schema, since a required parameter never uses one',
    find: api =>
      parametersIn(api, 'path')
        .filter(each => (each.schema.fields.default ?? null) !== null && precedesOneWithoutDefault(each))
        .map(({ parameter }) => ({
          at: at(parameter),
          what: 'This path parameter has a default, and a later one has none',
        })),
  }),
};
