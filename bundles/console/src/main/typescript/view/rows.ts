/**
 * Shows a list in a container, and touches only the rows that changed. So the focus, a selection
 * and the scroll position outlast a refresh.
 */
export class Rows<T> {
  #shown = new Map<string, HTMLElement>();

  constructor(
    private readonly container: HTMLElement,
    private readonly render: (item: T) => HTMLElement,
  ) {}

  show(items: readonly T[]): void {
    const focused = this.container.contains(document.activeElement) && document.activeElement?.id;
    // A row shows the date only once its day is over.
    const today = new Date().toDateString();
    const wanted = new Map<string, HTMLElement>();
    for (const item of items) {
      const key = today + JSON.stringify(item);
      wanted.set(key, this.#shown.get(key) ?? this.render(item));
    }
    for (const [key, row] of this.#shown) {
      if (!wanted.has(key)) {
        row.remove();
      }
    }
    let next = this.container.firstElementChild;
    for (const row of wanted.values()) {
      if (row === next) {
        next = row.nextElementSibling;
      } else {
        this.container.insertBefore(row, next);
      }
    }
    this.#shown = wanted;
    if (focused) {
      document.getElementById(focused)?.focus({ preventScroll: true });
    }
  }
}
