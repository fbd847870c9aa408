export interface Line {
  price: number;
  quantity: number;
}

export function total(lines: Line[], { taxRate = 0 } = {}): number {
  if (taxRate < 0) throw new RangeError("the tax rate cannot be negative");
  return lines.reduce((sum, line) => sum + line.price * line.quantity, 0) * (1 + taxRate);
}

export const formatAmount = (amount: number): string => `€${amount.toFixed(2)}`;
