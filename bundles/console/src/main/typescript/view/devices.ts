import { get } from "../api/client.js";
import type { Listing, Resource } from "../api/types.js";
import { formatCount } from "../model/format.js";
import { statusTone } from "../model/status.js";
import { badge, element } from "./dom.js";
import { Panel } from "./panel.js";

const MOST_DEVICES = 100;
const MOST_INTERFACES = 500;
/** A switch that opens by itself must not push the other devices out of sight. */
const MOST_INTERFACES_UNASKED = 5;
/** Each open device costs a request in every refresh. */
const MOST_OPENED_UNASKED = 5;

interface Device extends Resource {
  /** Absent while the device is folded. */
  readonly interfaces?: Listing<Resource>;
}

/** The aggregates, worst first. Those in trouble open by themselves to show their interfaces. */
export class DevicePanel extends Panel<Device> {
  protected readonly cutNote = "The worst are listed. Filter by name to find the others.";
  readonly #filter = this.filterField("device-filter");
  readonly #openedByUser = new Map<string, boolean>();

  constructor() {
    super("devices");
  }

  protected async load(signal: AbortSignal): Promise<Listing<Device>> {
    const text = this.#filter.value.trim();
    const query = { aggregate: true, order: "status", text, limit: MOST_DEVICES };
    const { total, items } = await get<Listing<Resource>>("/resources", query, signal);
    const devices = items.map(async (device, place): Promise<Device> => {
      const notable = statusTone(device.status) !== "good" || total <= MOST_OPENED_UNASKED;
      if (!(this.#openedByUser.get(idOf(device)) ?? (notable && place < MOST_OPENED_UNASKED))) {
        return device;
      }
      const limit = this.#openedByUser.has(idOf(device))
        ? MOST_INTERFACES
        : MOST_INTERFACES_UNASKED;
      const parent = { class: device.class, object: device.object, limit };
      return { ...device, interfaces: await get("/resources/children", parent, signal) };
    });
    return { total, items: await Promise.all(devices) };
  }

  protected row(device: Device): HTMLElement {
    const toggle = element(
      "button",
      "device-line",
      element("span", "name", device.name),
      statusBadge(device),
    );
    toggle.id = idOf(device);
    toggle.setAttribute("aria-expanded", String(device.interfaces !== undefined));
    const setOpen = (open: boolean) => {
      this.#openedByUser.set(idOf(device), open);
      this.poller.start();
    };
    toggle.addEventListener("click", () => {
      setOpen(device.interfaces === undefined);
    });
    const row = element("li", "device", toggle);
    row.dataset.name = device.name;
    row.dataset.status = String(device.status);
    if (device.interfaces) {
      row.append(
        interfaceList(device.interfaces, () => {
          setOpen(true);
        }),
      );
    }
    return row;
  }

  protected emptyNote(): string {
    return this.#filter.value.trim() === ""
      ? "No devices yet. A device appears here when it sends its first SNMP trap."
      : "No device's name holds that text. Case matters.";
  }
}

function idOf(device: Resource): string {
  return `device:${encodeURIComponent(device.class)}:${encodeURIComponent(device.object)}`;
}

function statusBadge(resource: Resource): HTMLElement {
  return badge(statusTone(resource.status), resource.statusText);
}

function interfaceList({ total, items }: Listing<Resource>, showMore: () => void): HTMLElement {
  const lines = items.map((item) => {
    const line = element("li", "interface", element("span", "name", item.name), statusBadge(item));
    line.dataset.name = item.name;
    line.dataset.status = String(item.status);
    return line;
  });
  if (total === 0) {
    lines.push(element("li", "aside", "No interface has been reported."));
  } else if (items.length < total) {
    const canGrow = items.length < MOST_INTERFACES;
    const more = element(
      canGrow ? "button" : "span",
      canGrow ? "link" : "",
      `${formatCount(total - items.length)} more, none worse`,
    );
    more.addEventListener("click", showMore);
    lines.push(element("li", "aside", more));
  }
  return element("ul", "interfaces", ...lines);
}
