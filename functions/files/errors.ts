/** A problem that the user can act on. Its message is printed as one line, without a stack. */
export class UserError extends Error {}

/** The code of an error from the operating system, such as `ENOENT`. Any other error is thrown on. */
export function systemCode(error: unknown): string {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) throw error;
  return code;
}

/** The messages of an error from Spectral, which may hold several, on one line. */
export function messageOf(error: unknown): string {
  const { errors, message } = error as { errors?: unknown; message?: string };
  return Array.isArray(errors) ? errors.map(messageOf).join('; ') : ((message ?? String(error)).split('\n')[0] ?? '');
}
