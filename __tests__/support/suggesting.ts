/** The `errors` of a case with one problem, whose suggestions give exactly these texts. */
export function suggesting(...outputs) {
  return [{ suggestions: outputs.map(output => ({ output })) }];
}
