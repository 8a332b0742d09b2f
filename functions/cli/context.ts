import type { Workspace } from '../files/workspace';
import type { Config } from './config';
import type { Progress } from './progress';

/** What every command works with. */
export interface Context {
  readonly workspace: Workspace;
  readonly config: Config;
  readonly progress: Progress;
}
