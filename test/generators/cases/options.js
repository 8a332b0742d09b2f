/** The options that a trait's findings in one document offer, as a generator is given them. Each must offer one. */
export function asOptions(offers) {
  if (offers.length === 0 || offers.includes(undefined)) return undefined;
  const values = new Set(offers.map(({ argument }) => argument));
  return { [offers[0].name]: [...values].join() };
}
