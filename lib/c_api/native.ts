import { addon } from '../base/addon.js';

export const native = addon<{
  table: object;
  version: number;
  set_helpers(helpers: object): void;
  serve_streams(wait_ms: number): void;
  stop_streams(): void;
}>('c_api');
