// Reads custom properties as values of their types.
import { type Entry, is_record } from './entry.js';
import type { Loading } from './loading.js';
import type { Properties, PropertyValue } from './map_object.js';

const TYPES = ['string', 'int', 'float', 'bool', 'color', 'file', 'object', 'class', 'list'] as const;

/** It has no prototype, so that any name is plain data. */
const empty_table = (): Properties => Object.create(null) as Properties;

const is_table = (value: unknown): value is Properties => is_record(value) && Object.getPrototypeOf(value) === null;

/** JSON leaves out the types of a class's members, and the oldest JSON those of all properties. */
function type_of(property: Entry): (typeof TYPES)[number] {
  const { value } = property.fields;
  if (property.has('type')) return property.choice('type', TYPES);
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'list' : 'class';
  return typeof value === 'number' ? 'float' : typeof value === 'boolean' ? 'bool' : 'string';
}

function members_of(property: Entry): Entry[] {
  const members = property.child('value');
  if (!members) return property.properties;
  return Object.entries(members.fields).map(([name, value]) => members.inner(name, { name, value }));
}

function read_value(loading: Loading, property: Entry): PropertyValue {
  switch (type_of(property)) {
    case 'string':
      return property.text('value');
    case 'int':
    case 'float':
      return property.number('value');
    case 'bool':
      return property.flag('value');
    case 'color':
      return property.color('value');
    case 'file':
      return property.path('value');
    case 'object':
      // An id means nothing outside the map that it was saved in.
      return (property.source === loading.map.source && loading.objects.get(property.integer('value', 0))) || null;
    case 'class':
      return add_properties(loading, empty_table(), members_of(property));
    case 'list':
      return property.list('value').map((item) => read_value(loading, item));
  }
}

function add_properties(loading: Loading, table: Properties, properties: Entry[]): Properties {
  for (const property of properties) {
    const name = property.text('name');
    const [inherited, value] = [table[name], read_value(loading, property)];
    // A class is saved with only the members that were changed.
    table[name] = is_table(inherited) && is_table(value) ? Object.assign(empty_table(), inherited, value) : value;
  }
  return table;
}

/** The properties of these entries, the later over the earlier. The table is filled in the last steps of loading. */
export function read_properties(loading: Loading, entries: Entry[], inherited?: Properties): Properties {
  const table = empty_table();
  const properties = entries.flatMap((entry) => entry.properties);
  loading.last_steps.push(() => add_properties(loading, Object.assign(table, inherited), properties));
  return table;
}
