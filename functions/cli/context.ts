import type { Workspace } from '../files/workspace';
import type { Config } from './config';
import type { Package } from './presets';
import type { Progress } from './progress';

/** What every command works with. */
export interface Context {
  readonly details: Package;
  readonly workspace: Workspace;
  readonly config: Config;
  readonly progress: Progress;
}
