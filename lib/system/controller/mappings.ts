// SDL's controller mappings: one a line, as `guid,name,a:b0,leftx:a0,dpup:h0.1,platform:Linux,`.
import { types } from 'node:util';
import { addon } from '../../base/addon.js';
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { is_plain_object } from '../../base/keywords.js';

export interface Mapping {
  guid: string;
  name: string;
  fields: Map<string, string>;
}

const platform = addon<{ get_platform(): string }>('system');

/** The fields that say when a mapping applies; every other one binds a control. */
const CONDITIONS = /^(platform|crc|hint|type|sdk[<>]=)$/;
const CONTROL = /^[+-]?[a-z][a-z0-9]{0,15}$/;
const BINDING = /^([+-]?a\d{1,3}~?|b\d{1,3}|h\d\.\d{1,2})?$/;

function is_valid_field([name, value]: [unknown, unknown]): boolean {
  if (typeof name !== 'string' || typeof value !== 'string') return false;
  return CONDITIONS.test(name) ? /^[\w !:=.-]{0,100}$/.test(value) : CONTROL.test(name) && BINDING.test(value);
}

/** Splits a line without validating it. */
export function split_mapping(line: string): Mapping {
  const [guid, name = '', ...rest] = line.split(',').map((part) => part.trim());
  const fields = rest.filter(Boolean).map((field): [string, string] => {
    const [key, ...value] = field.split(':');
    return value.length > 0 ? [key, value.join(':')] : ['', key];
  });
  return { guid, name, fields: new Map(fields) };
}

export function join_mapping({ guid, name, fields }: Mapping): string {
  const all = new Map(fields);
  // A GUID's second word is a checksum of the device's name. SDL 2.26 accepts that only in a separate field.
  const plain_guid = guid.replace(/^(.{4})(?!0000)(..)(..)(?=.{24}$)/, (_, bus: string, low: string, high: string) => {
    all.set('crc', high + low);
    return `${bus}0000`;
  });
  return [plain_guid, name.replaceAll(',', ' '), ...[...all].map((field) => field.join(':')), ''].join(',');
}

export function read_fields(call: string, given: unknown): Map<string, string> {
  if (!types.isMap(given) && !is_plain_object(given)) {
    throw new TypeError(complaint(call, 'mapping', 'a Map or an object', given));
  }
  const fields = types.isMap(given) ? [...given] : Object.entries(given);
  const bad = fields.find((field) => !is_valid_field(field));
  if (bad) throw new ValueError(complaint(call, 'each entry of mapping', "like ['a', 'b0'] or ['leftx', 'a0']", bad));
  return new Map(fields as [string, string][]);
}

/** Parses a file's lines, and returns the mappings for this system. It throws if any line is damaged. */
export function parse_mappings(call: string, lines: readonly string[]): Mapping[] {
  const this_platform = platform.get_platform().toLowerCase();
  return lines.flatMap((line, i) => {
    if (line === '' || line.startsWith('#')) return [];
    const mapping = split_mapping(line);
    const { guid, name, fields } = mapping;
    const is_header_valid = /^([\da-f]{32}|xinput|hidapi|default)$/i.test(guid) && /^[^\0]{1,200}$/.test(name);
    if (!is_header_valid || fields.size === 0 || ![...fields].every(is_valid_field)) {
      throw new ValueError(complaint(call, `line ${i + 1}`, "a mapping such as 'guid,name,a:b0,leftx:a0'", line));
    }
    return (fields.get('platform')?.toLowerCase() ?? this_platform) === this_platform ? [mapping] : [];
  });
}
