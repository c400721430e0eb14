/** `list.map(convert)` for the solver's inner loops. Its results are always one kind of array; see `zeros`. */
export function mapped<Item, Result>(list: readonly Item[], convert: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  for (let i = 0; i < list.length; i++) results.push(convert(list[i]));
  return results;
}
