// The options of OpenAPI Generator that bear on what compiles.
import type { Renaming } from '../names/cures';
import type { Naming } from '../names/naming';
import type { Spelling } from '../names/spelling';
import { NO_VALUES, type Option, type Values } from '../options/option';
import type { Differences, Rows, Target } from '../target';
import type { TraitId } from '../traits';

/** The command line splits a mapping at `=` and `,`, and takes neither a quote nor an empty name. */
function canBeMapped({ name }: Renaming): boolean {
  return /^[^=,"']{1,60}$/.test(name);
}

/** To map the one of two names that is in snake_case crashes the Python generator, so its twin goes first. */
function isSnakeCase({ name }: Renaming): boolean {
  return /^[a-z][a-z\d_]*$/.test(name);
}

/** A mapping is taken as it is, so the offer is spelled as the generator would spell it. */
function mapping(flag: string, things: string, spell: Spelling): Option {
  return {
    takes: 'pairs',
    does: `Gives ${things} other identifiers`,
    usage: `pass --${flag} '%'`,
    argumentFor({ renamings = [] }) {
      const possible = renamings.filter(canBeMapped);
      const renaming = possible.find(each => !isSnakeCase(each)) ?? possible[0];
      return renaming && `${renaming.name}=${spell(renaming.words)}`;
    },
  };
}

function normalizer(name: string, does: string): Option {
  return { takes: 'switch', does, usage: `pass --openapi-normalizer ${name}=true`, curesAll: true };
}

export const KEEP_ONLY_FIRST_TAG_IN_OPERATION = normalizer(
  'KEEP_ONLY_FIRST_TAG_IN_OPERATION',
  'Puts each operation into one class',
);

export const enumClassPrefix: Option = {
  takes: 'switch',
  does: "Starts each constant with its enum's name",
  usage: 'pass --additional-properties enumClassPrefix=true',
  curesAll: true,
};

export const skipFormModel: Option = {
  takes: 'switch',
  does: "With `false`, makes a model of a form's schema too",
  usage: 'pass --global-property skipFormModel=%',
  argumentFor: () => 'false',
  lifts: value => value === false,
  curesAll: true,
};

export const useSingleRequestParameter: Option = {
  takes: 'switch',
  does: "Declares a type for each method's arguments",
};

const VALIDATED: readonly TraitId[] = [
  'undeclared-path-variable',
  'operator-in-path',
  'repeated-operation-id',
  'reference-into-component',
];

export function hasAffix(values: Values): boolean {
  return values.text('modelNamePrefix') + values.text('modelNameSuffix') !== '';
}

interface Generator {
  readonly namingWith: (values: Values) => Naming;
  /** How it writes a field, if `spell.property` gives something else. */
  readonly field?: keyof Pick<Naming['spell'], 'parameter'>;
  /** Those that not every generator has, or needs. */
  readonly options?: Readonly<Record<string, Option>>;
  /** Whether it copes with a `$ref` into a component, which only its validator refuses. */
  readonly readsPartsOfComponents?: true;
  /** Its own rows under these options. */
  readonly rowsWith?: (values: Values) => Pick<Differences, 'traits' | 'copesWith'>;
}

/** The parts of a target that depend on its options. */
export function configurable(generator: Generator): Pick<Target, 'naming' | 'options' | 'withOptions'> {
  const { namingWith, field = 'property', options, rowsWith } = generator;
  const naming = namingWith(NO_VALUES);
  return {
    naming,
    options: {
      ...options,
      'name-mappings': mapping('name-mappings', 'properties', naming.spell[field]),
      'parameter-name-mappings': mapping('parameter-name-mappings', 'parameters', naming.spell.parameter),
      modelNameMappings: mapping('model-name-mappings', 'named schemas', naming.spell.type),
      modelNamePrefix: { takes: 'text', does: "Starts each model's name with this" },
      modelNameSuffix: { takes: 'text', does: "Ends each model's name with this" },
      REMOVE_X_INTERNAL: normalizer('REMOVE_X_INTERNAL', 'Keeps what is marked `x-internal`'),
      skipValidateSpec: { takes: 'switch', does: 'Goes on with a description that its validator refuses' },
    },
    withOptions(values) {
      const { traits = {}, copesWith = [] } = rowsWith?.(values) ?? {};
      const changed = { naming: namingWith(values), traits, copesWith };
      if (!values.isOn('skipValidateSpec')) return changed;
      const unvalidated: Rows = {
        'parameter-without-schema': { outcome: ['broken', 'crashed'] },
        ...(!generator.readsPartsOfComponents && { 'reference-into-component': { outcome: 'broken' } }),
      };
      return {
        ...changed,
        measuredWith: 'skipValidateSpec',
        traits: { ...traits, ...unvalidated },
        copesWith: [...VALIDATED, ...copesWith],
      };
    },
  };
}
