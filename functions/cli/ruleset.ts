import fs from 'node:fs';
import path from 'node:path';
import { Ruleset, type RulesetDefinition } from '@stoplight/spectral-core';
import { builtins } from '@stoplight/spectral-ruleset-bundler/plugins/builtins';
import { commonjs } from '@stoplight/spectral-ruleset-bundler/plugins/commonjs';
import { bundleAndLoadRuleset } from '@stoplight/spectral-ruleset-bundler/with-loader';
import { fetch } from '@stoplight/spectral-runtime';
import { isRemote } from '../document/sources';
import { messageOf, UserError } from '../files/errors';
import { shown } from '../files/text-file';

/** The named ruleset, or the one that Spectral would find in the current folder, or else the default. */
export async function loadRuleset(named: string | undefined, fallback: RulesetDefinition): Promise<Ruleset> {
  const name = named ?? fs.readdirSync('.').find(entry => Ruleset.isDefaultRulesetFile(entry));
  if (name === undefined)
    return new Ruleset(fallback, { severity: 'recommended', source: path.resolve('.spectral.yaml') });
  const [file, label] = isRemote(name) ? [name, name] : [path.resolve(name), shown(name)];
  if (!isRemote(file) && !fs.existsSync(file)) throw new UserError(`${label}: no such ruleset`);
  try {
    return await bundleAndLoadRuleset(file, { fs, fetch }, [builtins(), (commonjs as typeof builtins)()]);
  } catch (error) {
    // A ruleset is the user's code, and may fail in any way.
    throw new UserError(`${label}: the ruleset cannot be loaded: ${messageOf(error)}`);
  }
}
