import fs from 'node:fs';
import type { Ruleset } from '@stoplight/spectral-core';
import { isRemote } from '../document/sources';
import { UserError } from '../files/errors';
import { shown } from '../files/text-file';
import { refusalOf } from './replaced';

// Spectral's packages take longer to load than most descriptions take to check, so each is loaded only when needed.

export function unusable(file: string, error: unknown): UserError {
  return new UserError(
    `${isRemote(file) ? file : shown(file)}: the ruleset cannot be loaded: ${refusalOf(error, file)}`,
  );
}

/** The definition in a ruleset file, which Spectral's bundler evaluates. */
export async function loadDefinition(file: string): Promise<Record<string, unknown>> {
  const { builtins } = await import('@stoplight/spectral-ruleset-bundler/plugins/builtins');
  const plugin = await import('@stoplight/spectral-ruleset-bundler/plugins/commonjs');
  const { bundleAndLoadRuleset } = await import('@stoplight/spectral-ruleset-bundler/with-loader');
  const { fetch } = await import('@stoplight/spectral-runtime');
  try {
    const loaded = await bundleAndLoadRuleset(file, { fs, fetch }, [
      builtins(),
      (plugin.commonjs as typeof builtins)(),
    ]);
    // Only the definition is of use: the bundler may have another copy of Spectral's core, whose classes ours refuses.
    return loaded.definition;
  } catch (error) {
    // A ruleset is the user's code, and may fail in any way.
    throw unusable(file, error);
  }
}

export async function createRuleset(definition: object, source: string): Promise<Ruleset> {
  const { Ruleset } = await import('@stoplight/spectral-core');
  return new Ruleset(definition, { severity: 'recommended', source });
}
