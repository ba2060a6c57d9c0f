import { formatTime } from "../model/format.js";
import type { Tone } from "../model/status.js";

/** An element of index.html. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} with the id ${id}`);
  }
  return found;
}

/** A new element. A string among its children is always text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Changes text only if it differs, which keeps a selection and spares screen readers. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** Shows a note, or hides it when there is nothing to say. */
export function setNote(target: HTMLElement, text: string): void {
  setText(target, text);
  target.hidden = text === "";
}

export function badge(tone: Tone, label: string): HTMLElement {
  return element("span", `badge ${tone}`, label);
}

export function timeCell(isoTime: string): HTMLElement {
  const time = element("time", "", formatTime(new Date(isoTime), new Date()));
  time.dateTime = isoTime;
  time.title = isoTime;
  return element("td", "time", time);
}
