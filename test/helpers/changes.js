export const SCRIPT = `import csv

def totals(path):
    sums = {}
    with open(path) as file:
        for row in csv.DictReader(file):
            name = row["name"]
            sums[name] = sums.get(name, 0) + row["amount"]
    return sums

print(totals("sales.csv"))`.split("\n");

export const BRACES = `function total(rows) {
  let sum = 0;
  for (const row of rows) {
    if (row.paid) {
      sum += row.amount;
    }
  }
  return sum;
}

function report(rows) {
  if (rows.length) {
    show(total(rows));
  }
}`.split("\n");

export function listing(lines, language = null, postNumber = 1) {
  return { lines, language, postNumber };
}

/** `lines` with `count` of them, from `index` on, replaced by `added`. */
export function edited(lines, index, count, ...added) {
  return [...lines.slice(0, index), ...added, ...lines.slice(index + count)];
}
