/** The shapes that /api/v1/openapi.json describes, as far as the console reads them. */

export interface Listing<T> {
  readonly total: number;
  readonly items: readonly T[];
}

export interface Session {
  readonly user: string;
  readonly role: string;
  readonly version: string;
  readonly demo: boolean;
}

export interface Health {
  readonly components: readonly { readonly name: string; readonly problem?: string }[];
}

export interface Resource {
  readonly name: string;
  readonly class: string;
  readonly object: string;
  readonly status: number;
  readonly statusText: string;
}

export interface StatusCount {
  readonly status: number;
  readonly statusText: string;
  readonly count: number;
}

export interface ResourceSummary {
  readonly aggregate: readonly StatusCount[];
  readonly real: readonly StatusCount[];
}

export interface Alert {
  readonly id: number;
  readonly resource: string;
  readonly state: "open" | "resolved";
  readonly count: number;
  readonly description?: string;
  readonly updated: string;
}

export interface Message {
  readonly id: number;
  readonly time: string;
  readonly host?: string;
  readonly app?: string;
  readonly severity?: number;
  readonly text?: string;
}

export interface MessageTail {
  readonly cursor: number;
  readonly items: readonly Message[];
}
