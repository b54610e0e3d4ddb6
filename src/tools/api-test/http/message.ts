export interface HttpRequest {
  method: string;
  url: URL;
  /** By name in lower case. */
  headers: Map<string, string>;
  body?: Body;
  /** The unset variable that kept its inherited credentials from being sent. */
  lacks?: string;
}

export interface Body {
  bytes: Buffer;
  /** Unless a header says otherwise. */
  type: string;
  /** As a report shows it. */
  text: string;
  /** The arguments with which curl sends it, if `text` is not the whole of it. */
  curl?: string[];
}

export interface HttpResponse {
  status: number;
  statusText: string;
  /** By name in lower case. */
  headers: Record<string, string | string[] | undefined>;
  text: string;
  milliseconds: number;
}
