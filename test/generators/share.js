/** The size of one list as a part of another's: "3 of 4 (75.0%)". */
export const share = (part, whole) =>
  `${part.length} of ${whole.length} (${whole.length === 0 ? '-' : `${((100 * part.length) / whole.length).toFixed(1)}%`})`;
