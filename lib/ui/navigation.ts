// Finds where the focus goes. It follows the tree of rows and columns, so it also reaches what is scrolled out of view.
import type { Direction } from './input.js';
import type { Widget } from './widget.js';

/** The widgets that can take the focus, in reading order. */
export function focusables(widget: Widget): Widget[] {
  return widget._is_focusable() ? [widget] : widget._shown_children.flatMap(focusables);
}

export function has_focusable(widget: Widget): boolean {
  return widget._shown_children.some(has_focusable) || widget._is_focusable();
}

/** The widget and then its parents, as far as `top`. */
export function path_up(widget: Widget, top: Widget | null): Widget[] {
  const path = [widget];
  for (let each = widget; each !== top && each._parent; each = each._parent) path.push(each._parent);
  return path;
}

export function nearest(widgets: readonly Widget[], distance: (widget: Widget) => number): Widget | null {
  return widgets.reduce<Widget | null>((best, each) => (best && distance(best) <= distance(each) ? best : each), null);
}

/** The next or previous widget in reading order, wrapping round. */
export function in_order(top: Widget, from: Widget | null, step: number): Widget | null {
  const all = focusables(top);
  const at = from ? all.indexOf(from) : -1;
  return all.at(at < 0 ? Math.min(step, 0) : (at + step) % all.length) ?? null;
}

/** The widget next to `from`. At the edge of the menu, the focus wraps round if `may_wrap` is true. */
export function in_direction(top: Widget, from: Widget, direction: Direction, may_wrap: boolean): Widget | null {
  const axis = direction === 'left' || direction === 'right' ? 'row' : 'column';
  const step = direction === 'right' || direction === 'down' ? 1 : -1;
  const path = path_up(from, top);
  // Left and right cannot leave a slider, so up and down must also reach what is beside it.
  const is_beside_others = path.some(
    (each) => each._axis === 'row' && each._shown_children.filter(has_focusable).length > 1,
  );
  if (axis === 'column' && from._uses_left_and_right() && is_beside_others) return in_order(top, from, step);

  const across = axis === 'row' ? 'centery' : 'centerx';
  const enter = (widget: Widget): Widget | null => {
    if (widget._is_focusable()) return widget;
    if (widget._axis === axis)
      return enter_from(widget._shown_children, step > 0 ? 0 : widget._shown_children.length - 1);
    const entries = widget._shown_children.flatMap((child) => enter(child) ?? []);
    return nearest(entries, (entry) => Math.abs(entry._rect[across] - from._rect[across]));
  };
  const enter_from = (siblings: readonly Widget[], first: number): Widget | null => {
    for (let i = first; i >= 0 && i < siblings.length; i += step) {
      const found = enter(siblings[i]);
      if (found) return found;
    }
    return null;
  };

  for (let i = 1; i < path.length; i++) {
    const siblings = path[i]._shown_children;
    const found = path[i]._axis === axis ? enter_from(siblings, siblings.indexOf(path[i - 1]) + step) : null;
    if (found) return found;
  }
  const outermost = path.findLast((each) => each !== from && each._axis === axis);
  return may_wrap && outermost ? enter(outermost) : null;
}
