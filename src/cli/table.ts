/** Rows of text in aligned columns. */
export function table(rows: (string | number)[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const line = (row: (string | number)[]): string => row.map((cell, i) => String(cell).padEnd(widths[i])).join('   ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}
