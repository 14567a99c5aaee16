import type { ReactNode } from "react";
import { price, type Item } from "./inventory.js";
export * from "./units";

interface Props<T> {
  items: readonly T[];
  footer?: (total: number) => ReactNode;
}

const Receipt = lazy(() => import("./Receipt"));

export function Basket<T extends Item>({ items, footer }: Props<T>): ReactNode {
  const total = items.reduce<number>((sum, item) => sum + price(item)!, 0) / 100;
  return (
    <List<T> class-name="a\b" of={items}>
      It's {total} € // not a comment, and no import "here"
      {/^\d+$/.test(`${total}`) && <Receipt />}
      {footer?.(total)}
    </List>
  );
}
