/** One line of the list of changes. */
export interface Change {
  readonly note: string;
  readonly trait?: string | undefined;
  readonly loosens?: boolean;
}
