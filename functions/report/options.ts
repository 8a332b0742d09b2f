import type { Convention } from '../naming/case';
import { identifierFor, type Identify } from '../naming/collisions';

/** The part of JSON Schema that the rules' options use. */
export interface OptionsSchema {
  readonly type?: string | string[];
  readonly enum?: string[];
  readonly minimum?: number;
  readonly minItems?: number;
  readonly items?: OptionsSchema;
  readonly properties?: Readonly<Record<string, OptionsSchema>>;
  readonly additionalProperties?: false;
  readonly errorMessage?: Readonly<Record<string, string>>;
}

function options(properties: Record<string, OptionsSchema>): OptionsSchema {
  return { type: ['object', 'null'], properties, additionalProperties: false };
}

export const DUPLICATE_OPTIONS = options({
  mode: { enum: ['deep', 'shallow', 'none'] },
  minProperties: {
    type: 'integer',
    minimum: 0,
    errorMessage: { minimum: 'the "minProperties" option cannot be negative' },
  },
  ignore: { type: 'array', items: { type: 'string' } },
});

export interface NamingOptions {
  readonly conventions?: readonly Convention[];
}

export const NAMING_OPTIONS = options({
  conventions: {
    type: 'array',
    items: { enum: ['snake', 'pascal'] },
    minItems: 1,
    errorMessage: { minItems: 'the "conventions" option needs "snake", "pascal" or both' },
  },
});

export function conventionsOf({ conventions = ['snake', 'pascal'] }: NamingOptions): readonly Convention[] {
  return conventions;
}

export function identifierOf(options: NamingOptions): Identify {
  return identifierFor(conventionsOf(options));
}
