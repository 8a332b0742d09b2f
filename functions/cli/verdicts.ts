import type { Context } from './context';
import type { Diagnostic } from './diagnostics';
export function verdicts(_c: Context, _f: Diagnostic[], _a: Diagnostic[]): string[] {
  return [];
}
